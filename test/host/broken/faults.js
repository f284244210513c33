// What a driver can do wrong. Each gets the socket, the request's id, and `reply`, which answers properly.
const { spawn } = require('node:child_process');
const { writeSync } = require('node:fs');

const MIB = 1024 * 1024;
const line = (message) => `${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`;
/** Blocks as stuck native code does, so the process cannot notice that its socket has closed. */
const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);

module.exports = {
  exit() {
    writeSync(2, 'thread main panicked\n');
    process.exit(3);
  },
  kill: () => process.kill(process.pid, 'SIGKILL'),
  hang() {
    writeSync(1, 'stuck\n');
    block();
  },
  'hang-up'({ socket }) {
    socket.removeAllListeners('close').destroy();
    block();
  },
  'hang-with-child'({ record }) {
    const deaf = "process.on('SIGTERM', () => {}).on('SIGINT', () => {}); setInterval(() => {}, 1000)";
    record(spawn(process.execPath, ['-e', deaf], { stdio: 'inherit' }).pid);
    block();
  },
  'exit-with-child'({ record }) {
    record(spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { stdio: 'inherit' }).pid);
    process.exit(3);
  },
  flood() {
    const more = () => process.stdout.write('flood '.repeat(10_000), () => setImmediate(more));
    more();
  },
  chatty: ({ reply }) => process.stdout.write(`${'é'.repeat(2 * MIB)}\nthe end\n`, reply),
  late: ({ reply }) => setTimeout(reply, 60_000),
  twice({ socket, reply }) {
    reply();
    socket.prependOnceListener('data', reply);
  },
  notifies({ socket, reply }) {
    socket.write(line({ method: 'log', params: ['busy'] }) + line({ method: 'connect', id: null }));
    reply();
    socket.write(line({ method: '$/progress' }));
  },
  asks: ({ socket, id }) => socket.write(line({ id, method: 'log' })),
  'no-id': ({ socket }) => socket.write(line({ method: 'verify', result: { ok: true } })),
  'trailing-junk': ({ socket, id }) => socket.write(`${line({ id, result: { ok: true } })}junk\n`),
  oversized: ({ socket }) => socket.write(Buffer.alloc(65 * MIB, 'x')),
  'not-json': ({ socket }) => socket.write('All good!\n'),
  'not-utf8': ({ socket, id }) => socket.write(line({ id, result: { ok: true, output: 'é' } }), 'latin1'),
  'too-deep': ({ socket }) => socket.write(`${'['.repeat(100_000)}\n`),
  'half-line': ({ socket }) => socket.write('{"jsonrpc":"2.0","id":', () => process.exit(0)),
  'wrong-id': ({ socket, id }) => socket.write(line({ id: id + 7, result: { ok: true } })),
  'wrong-shape': ({ socket, id }) => socket.write(line({ id, result: { ok: 'true' } })),
  'no-result': ({ socket, id }) => socket.write(line({ id })),
  throws: ({ socket, id }) =>
    socket.write(line({ id, error: { code: 1, message: 'oops', data: 'at line 9' } })),
  traceback({ socket, id }) {
    const output = `Traceback (most recent call last):\n  File "young.py", line 3, in read_body\n\u001b[31mKeyError: 'body'\u001b[0m`;
    socket.write(line({ id, result: { ok: false, output } }));
  },
  'gives-up'({ socket, id }) {
    const mismatches = [{ kind: 'other', text: 'NoMethodError: no size' }];
    socket.write(line({ id, result: { ok: false, output: 'Reading the pact', mismatches } }));
  },
  'throws-in-colour': ({ socket, id }) =>
    socket.write(
      line({ id, error: { code: 1, message: '\u001b[31moops\u001b[0m', data: 'OddError: deep down' } }),
    ),
  unsupported: ({ socket, id }) =>
    socket.write(line({ id, error: { code: -32001, message: 'no such rule' } })),
  refused: ({ socket, id }) => socket.write(line({ id, error: { code: -32002, message: 'bad regex' } })),
  'newer-protocol': ({ socket, id }) => socket.write(line({ id, result: { protocolVersion: 2 } })),
  'supports-nothing': ({ socket, id, hello }) =>
    socket.write(line({ id, result: { ...hello, specs: [], roles: [] } })),
};
