import type { MarkdownRenderer } from 'vitepress';
import { sourcePathOf } from './paths.js';

/** Wraps each `html live` block, and a `js live` block after it, in a component that runs them. */
export function liveExamples(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('live-examples', ({ tokens, Token }) => {
    const htmlToken = (content: string): InstanceType<typeof Token> =>
      Object.assign(new Token('html_block', '', 0), { content });
    for (let at = tokens.length - 1; at >= 0; at--) {
      const [first, second] = [tokens[at]!, tokens[at + 1]];
      if (!first.info.startsWith('html live')) continue;
      const script = second?.info === 'js live' ? second : undefined;
      const large = first.info.endsWith('large') ? ' large' : '';
      const props = `html="${encodeURIComponent(first.content)}" js="${encodeURIComponent(script?.content ?? '')}"`;
      tokens.splice(at + (script ? 2 : 1), 0, htmlToken('</LiveExample>'));
      tokens.splice(at, 0, htmlToken(`<LiveExample ${props}${large}>`));
    }
  });
}

/** Points links to the repository's source at the site's plain-text copies. */
export function sourceLinks(markdown: MarkdownRenderer, base: string): void {
  const usual = markdown.renderer.rules.link_open!;
  markdown.renderer.rules.link_open = (tokens, index, options, env, self) => {
    const path = sourcePathOf(env.path, tokens[index]!.attrGet('href') ?? '');
    return path
      ? `<a href="${base}source/${path}.txt" target="_blank">`
      : usual(tokens, index, options, env, self);
  };
}
