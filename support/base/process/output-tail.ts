import { MAX_OUTPUT_BYTES } from '../limits';
import { clipped } from '../text/wording';

const ROOM_FOR_NOTE = 64;
const isContinuationByte = (byte = 0): boolean => (byte & 0xc0) === 0x80;

/** The end of what a process printed, in bounded memory. */
export class OutputTail {
  private chunks: Buffer[] = [];
  private kept = 0;
  private total = 0;

  add(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.kept += chunk.length;
    this.total += chunk.length;
    while (this.kept - (this.chunks[0]?.length ?? 0) >= MAX_OUTPUT_BYTES) {
      this.kept -= this.chunks.shift()?.length ?? 0;
    }
  }

  clear(): void {
    this.chunks = [];
    this.kept = this.total = 0;
  }

  text(): string {
    // Measured after decoding, because each invalid byte becomes a three-byte replacement character.
    const bytes = Buffer.from(Buffer.concat(this.chunks).toString());
    if (this.total === this.kept && bytes.length <= MAX_OUTPUT_BYTES) return bytes.toString();
    let start = bytes.length - (MAX_OUTPUT_BYTES - ROOM_FOR_NOTE);
    while (isContinuationByte(bytes[start])) start++;
    return `[the last ${MAX_OUTPUT_BYTES / 1024} KiB of ${this.total} bytes]\n${bytes.toString('utf8', start)}`;
  }

  /** Indented, to follow an error message. Empty if nothing was printed. */
  lastLines(count: number): string {
    const lines = this.text().split(/[\r\n]+/);
    return lines
      .filter((line) => line.trim())
      .slice(-count)
      .map((line) => `  ${clipped(line, 500)}`)
      .join('\n');
  }
}
