import { createHash } from 'node:crypto';
import { printable } from '../../base/text/printable';
import { pageBundle } from './bundle';
import type { PageData } from './page-data';

export interface Page {
  title: string;
  data: PageData;
  /** What a viewer that runs no scripts shows, a line each. Some CI servers are such viewers. */
  gist: string[];
}

const escapeHtml = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const allow = (code: string): string => `'sha256-${createHash('sha256').update(code).digest('base64')}'`;

/** One file that needs no network, and whose policy lets it load nothing and run only its own script. */
export function renderPage(page: Page): string {
  const { script, styles } = pageBundle();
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
<body class="${page.data.kind}">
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
