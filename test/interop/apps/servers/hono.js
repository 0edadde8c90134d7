import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { port, receiver } from './receiver.js';

const app = new Hono();
app.all('/uploads/*', (c) => receiver.fetch(c.req.raw));

serve({ fetch: app.fetch, hostname: '127.0.0.1', port });
