import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type DefaultTheme } from 'vitepress';
import { devServer } from '../server/dev-server.js';
import { liveExamples, sourceLinks } from './markdown.js';
import { DOCS } from './paths.js';
import { writePublicFolder } from './public-folder.js';

// With NODE_ENV=production, VitePress's dev server finds no page.
if (process.argv.includes('dev')) process.env.NODE_ENV = 'development';

const base = `/${process.env.SITE_BASE ?? ''}/`.replace(/\/+/g, '/');

/** The lists of docs/index.md, so that the repository and the site have one table of contents. */
function sidebar(): DefaultTheme.SidebarItem[] {
  const [, ...parts] = readFileSync(join(DOCS, 'index.md'), 'utf8').split(/^## /m);
  return parts.map((part) => ({
    text: part.split('\n')[0],
    items: Array.from(part.matchAll(/^- \[(.+)\]\((.+)\.md\)/gm), ([, text, path]) => ({
      text,
      link: `/${path}`,
    })),
  }));
}

export default defineConfig({
  title: 'upload-zone',
  description: 'Web components for uploading files, with the back end that you already have.',
  base,
  srcDir: DOCS,
  outDir: 'dist',
  head: [
    ['link', { rel: 'icon', href: `${base}icon.svg` }],
    ['script', { type: 'module', src: `${base}upload-zone/upload-zone.js` }],
    ['script', { type: 'module', src: `${base}upload-zone/heic.js` }],
  ],
  markdown: {
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
    attrs: { disable: true },
    // As GitHub makes them, so that a link works in both places.
    anchor: {
      slugify: (text) =>
        text
          .toLowerCase()
          .replace(/[^\p{L}\p{N} _-]/gu, '')
          .replace(/ /g, '-'),
    },
    config: (markdown) => markdown.use(liveExamples).use(sourceLinks, base),
  },
  transformPageData({ relativePath, filePath, frontmatter }) {
    const isWide = /```html live|<Playground/.test(readFileSync(join(DOCS, filePath), 'utf8'));
    if (isWide) frontmatter.aside = false;
    if (relativePath === 'index.md')
      Object.assign(frontmatter, {
        sidebar: false,
        next: false,
        titleTemplate: false,
        pageClass: 'front',
      });
  },
  transformHtml: (html, path) =>
    path.endsWith('zh.html') ? html.replace('lang="en-US"', 'lang="zh-CN"') : html,
  themeConfig: {
    logo: { src: '/icon.svg', alt: '' },
    nav: [
      { text: 'Start', link: '/start/install', activeMatch: '^/start/' },
      { text: 'Guides', link: '/guides/upload-button', activeMatch: '^/guides/' },
      { text: 'Reference', link: '/reference/element', activeMatch: '^/reference/' },
      { text: 'Playground', link: '/playground' },
      { text: '中文', link: '/zh' },
    ],
    sidebar: sidebar(),
    search: { provider: 'local' },
  },
  vite: {
    publicDir: writePublicFolder(),
    server: {
      host: '127.0.0.1',
      cors: false,
      // Stored files are served by the receiver alone.
      fs: { deny: ['**/.uploads/**', '**/.git/**', '.env*'] },
      watch: { ignored: ['**/.uploads/**'] },
    },
    plugins: [devServer()],
  },
});
