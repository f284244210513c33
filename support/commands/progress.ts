const REDRAW_MS = 100;
const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\u001b[K';

export interface Progress {
  tick(failed: boolean): void;
  end(): void;
}

/** One line on a terminal that is redrawn in place; nothing in a log. */
export function startProgress(label: string, total: number, stream?: NodeJS.WriteStream): Progress {
  let done = 0;
  let failures = 0;
  let drawnAt = -REDRAW_MS;
  return {
    tick(failed) {
      done += 1;
      failures += Number(failed);
      if (!stream?.isTTY || performance.now() - drawnAt < REDRAW_MS) return;
      drawnAt = performance.now();
      const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '.');
      const line = `[${bar}] ${done}/${total} ${label}, ${failures} not passing`;
      stream.write(CLEAR_LINE + line.slice(0, (stream.columns || 80) - 1));
    },
    end() {
      if (stream?.isTTY) stream.write(CLEAR_LINE);
    },
  };
}
