import Fastify from 'fastify';
import { port, receiver } from './receiver.js';

const app = Fastify();
await app.register(async (scope) => {
  // Leaves each body unread, for the receiver.
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', (_request, _body, done) => done(null));
  scope.all('/uploads*', (request, reply) => receiver(request.raw, reply.hijack().raw));
});

await app.listen({ host: '127.0.0.1', port });
