import { join } from 'node:path';
import type { Server } from 'node:http';
import { createReceiver } from 'upload-zone/receiver';
import { defineConfig } from 'vite';
import { badNetwork } from './bad-network.js';

const dir = process.env.UPLOADS_DIR ?? join(import.meta.dirname, '.uploads');

export default defineConfig({
  // Without "development", which would load Lit's slower build.
  resolve: { conditions: ['module', 'browser'] },
  optimizeDeps: {
    include: [
      'lit',
      'lit/directives/repeat.js',
      'lit/directives/unsafe-html.js',
      'cropperjs',
      'libheif-js/libheif-wasm/libheif-bundle.mjs',
    ],
  },
  server: {
    host: '127.0.0.1',
    cors: false,
    // Stored files are served by the receiver alone.
    fs: { deny: ['**/.uploads/**', '**/.git/**', '.env*'] },
    watch: { ignored: ['**/.uploads/**'] },
  },
  plugins: [
    {
      name: 'receiver',
      configureServer({ middlewares, httpServer }) {
        // Node's default ends every request after five minutes.
        (httpServer as Server).requestTimeout = 0;
        middlewares.use(badNetwork).use(createReceiver({ dir }));
      },
    },
  ],
});
