const LINE_FEED = 0x0a;

/** Cuts a stream of bytes into lines, and never holds more than `limit` bytes of one. */
export class LineSplitter {
  private parts: Buffer[] = [];
  private size = 0;

  constructor(private readonly limit: number) {}

  /** The lines that `chunk` completes. After 'too-long', the caller must close the stream. */
  *push(chunk: Buffer): Generator<Buffer | 'too-long'> {
    for (let start = 0; start < chunk.length;) {
      const end = chunk.indexOf(LINE_FEED, start);
      const part = chunk.subarray(start, end < 0 ? chunk.length : end);
      this.size += part.length;
      if (this.size > this.limit) {
        this.parts = [];
        yield 'too-long';
        return;
      }
      this.parts.push(part);
      if (end < 0) return;
      const line = this.parts.length === 1 ? part : Buffer.concat(this.parts);
      this.parts = [];
      this.size = 0;
      start = end + 1;
      yield line;
    }
  }
}
