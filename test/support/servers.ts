import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';

/** An HTTP server on a free loopback port. */
export async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const close = () => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  };
  return { server, port, origin: `http://127.0.0.1:${port}`, close };
}

export async function freePort() {
  const { port, close } = await listen(() => {});
  await close();
  return port;
}

/** Polls until `check` gives something truthy. */
export async function until(check, what = String(check), timeout = 30_000) {
  for (const end = Date.now() + timeout; Date.now() < end; await delay(10)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

const accepts = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(!!socket.destroy())).on('error', () =>
      resolve(false),
    );
  });

/** Starts a program, and resolves when it prints `ready` (a pattern) or listens on it (a port). */
export async function startProcess(command, args, ready, options = {}) {
  const child = spawn(command, args, {
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
    ...options,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (output = (output + text).slice(-20_000)));
  child.on('error', (error) => (output += error.message));
  let ended = false;
  const closed = new Promise((resolve) => child.on('close', resolve)).then(() => (ended = true));
  const killGroup = () => ended || !child.pid || process.kill(-child.pid, 'SIGKILL');
  process.on('exit', killGroup);
  const kill = async () => {
    process.off('exit', killGroup);
    killGroup();
    await closed;
  };
  const match = await until(
    () => {
      if (ended) throw new Error(`${command} ended`);
      return ready instanceof RegExp ? ready.exec(output) : !ready || accepts(ready);
    },
    command,
    60_000,
  ).catch(async (error) => {
    await kill();
    throw new Error(`${error.message}\n${output}`);
  });
  return {
    pid: child.pid,
    match,
    kill,
    output: () => output,
    exitCode: closed.then(() => child.exitCode),
  };
}

/** The built CLI, in a process that can be killed. */
export async function startCli(dir, ...flags) {
  const cli = await startProcess(
    process.execPath,
    ['dist/node/cli.js', '--dir', dir, '--port', '0', ...flags],
    /http:\S+/,
  );
  return { ...cli, url: cli.match[0], port: Number(new URL(cli.match[0]).port) };
}
