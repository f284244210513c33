import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'pact café [1] ')));
process.once('exit', () => rmSync(root, { recursive: true, force: true }));

/** A new folder with these files, under a path that has a space, an accent and brackets. */
export function folderWith(files: Record<string, string | Buffer>): string {
  const folder = mkdtempSync(join(root, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The same text, as editors and shells save it. */
export function savedForms(text: string): Buffer[] {
  const utf16 = (content: string) => [
    Buffer.from(content, 'utf16le'),
    Buffer.from(content, 'utf16le').swap16(),
  ];
  return ['\n', '\r\n', '\r']
    .flatMap((end) => ['', '\ufeff'].map((bom) => bom + text.replaceAll('\n', end)))
    .flatMap((content) => [Buffer.from(content), ...utf16(content)]);
}
