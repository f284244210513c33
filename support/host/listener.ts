import { timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { tokenOf } from './protocol/messages';

const MAX_FIRST_LINE_BYTES = 4096;
const REFUSAL = `${JSON.stringify({
  jsonrpc: '2.0',
  id: null,
  error: { code: -32600, message: 'The first line must be the connect notification, with the token.' },
})}\n`;

function isToken(given: string | undefined, token: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** The loopback port of one driver. Each `expect` accepts one connection with its token; all others are refused. */
export class Listener {
  /** How many connections were refused since `expect`. */
  refused = 0;
  private readonly server = createServer({ noDelay: true }, (socket) => this.authenticate(socket));
  private readonly unauthenticated = new Set<Socket>();
  private expected?: { token: string; accept(socket: Socket): void };

  static async open(): Promise<Listener> {
    const listener = new Listener();
    await once(listener.server.listen(0, '127.0.0.1'), 'listening');
    // A failure to accept one connection must not end the run.
    listener.server.on('error', () => undefined);
    return listener;
  }

  get address(): string {
    return `127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  /** Resolves to the socket that sends `token`, paused just after its first line. */
  expect(token: string): Promise<Socket> {
    this.refused = 0;
    return new Promise((accept) => (this.expected = { token, accept }));
  }

  close(): void {
    this.server.close();
    for (const socket of this.unauthenticated) socket.destroy();
  }

  private authenticate(socket: Socket): void {
    this.unauthenticated.add(socket);
    socket.on('error', () => undefined).on('close', () => this.unauthenticated.delete(socket));
    let seen = Buffer.alloc(0);
    const read = (chunk: Buffer): void => {
      seen = Buffer.concat([seen, chunk]);
      const end = seen.subarray(0, MAX_FIRST_LINE_BYTES).indexOf('\n');
      if (end < 0 && seen.length < MAX_FIRST_LINE_BYTES) return;
      socket.off('data', read).pause();
      const { expected } = this;
      if (!expected || end < 0 || !isToken(tokenOf(seen.subarray(0, end)), expected.token)) {
        this.refused++;
        socket.end(REFUSAL, () => socket.destroy());
        return;
      }
      this.expected = undefined;
      this.unauthenticated.delete(socket);
      socket.unshift(seen.subarray(end + 1));
      expected.accept(socket);
    };
    socket.on('data', read);
  }
}
