/// <reference types="vite/client" />
import { withBase, type Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import { simulateServer } from '../../server/simulate.js';
import LiveExample from './LiveExample.vue';
import Playground from './Playground.vue';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('LiveExample', LiveExample).component('Playground', Playground);
    if (import.meta.env.PROD && !import.meta.env.SSR)
      simulateServer(withBase('/upload-zone/upload-zone.js'));
  },
} satisfies Theme;
