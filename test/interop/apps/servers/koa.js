import Koa from 'koa';
import { port, receiver } from './receiver.js';

const app = new Koa();
app.use((ctx, next) => {
  if (!ctx.path.startsWith('/uploads')) return next();
  ctx.respond = false;
  receiver(ctx.req, ctx.res);
});

app.listen(port, '127.0.0.1');
