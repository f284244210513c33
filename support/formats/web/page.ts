import { createHash } from 'node:crypto';
import { printable } from '../../base/text/printable';
import { bundle } from './bundle';
import { BASE_STYLES } from './styles/base';
import { EXPLORER_STYLES } from './styles/explorer';
import { OVERVIEW_STYLES } from './styles/overview';

export interface Page<Data> {
  title: string;
  /** The browser module that draws the page: an absolute path with no extension. */
  entry: string;
  /** What `pageData()` returns to that module. */
  data: Data;
  /** The gist, a line each, for a viewer that runs no scripts, as some CI servers are. */
  gist: string[];
  /** CSS to add to the shared styles. */
  styles?: string;
}

const escapeHtml = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** A browser hashes inline code after it has turned CRLF into LF. */
const inline = (code: string): string =>
  code.replaceAll('\r\n', '\n').replace(/<(?=\/script|!--)/gi, '\\x3c');

const allow = (code: string): string => `'sha256-${createHash('sha256').update(code).digest('base64')}'`;

/** One file that needs no network, and whose policy lets it load nothing and run only its own script. */
export function renderPage<Data>(page: Page<Data>): string {
  const script = inline(bundle(page.entry));
  const styles = inline([BASE_STYLES, OVERVIEW_STYLES, EXPLORER_STYLES, page.styles ?? ''].join(''));
  const policy = [
    "default-src 'none'",
    `script-src ${allow(script)}`,
    `style-src ${allow(styles)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>${escapeHtml(page.title)}</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body>
<main>
<h1>${escapeHtml(page.title)}</h1>
${page.gist.map((line) => `<p>${escapeHtml(line)}</p>`).join('\n')}
<p class="quiet">The checks are drawn by a script. If they do not appear, save this file and open it.</p>
</main>
<script type="application/json" id="data">${JSON.stringify(page.data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
