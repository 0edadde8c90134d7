// A receiver in a process that tests can kill. It prints what its hooks hear, and never finishes
// scanning a file named "stuck" unless its second argument is "thorough".
import { createServer } from 'node:http';
import { createReceiver } from 'upload-zone/receiver';

const [dir, mode] = process.argv.slice(2);
const receiver = createReceiver({
  dir,
  onStored({ name }) {
    console.log(`scanning ${name}`);
    if (name === 'stuck' && mode !== 'thorough') return new Promise(() => {});
  },
  onRemoved: ({ name }) => console.log(`removed ${name}`),
  onError: ({ message }) => console.log(`error ${message}`),
});
const server = createServer(receiver).listen(0, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}/uploads`);
  receiver.ready.then(() => console.log('ready'));
});
