import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const withoutBlocks = (text: string) => text.replace(/```.*?```/gs, '');

/** As GitHub makes them: a repeated heading gets a number. */
function anchorsOf(text: string): string[] {
  const slugs = [...withoutBlocks(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

function linksOf(text: string): string[] {
  const prose = withoutBlocks(text).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/(?:\]\(|^\[[^\]]+\]: |\b(?:href|src)=")([^)\s"]+)/gm)]
    .map(([, target]) => target)
    .filter((target) => !/^[a-z]+:/.test(target));
}

/** The links in the Markdown among `files`, which are paths inside `root`, that lead to none of them. */
export function brokenLinks(root: string, files: string[]): string[] {
  const read = (file: string) => readFileSync(join(root, file), 'utf8');
  const works = (page: string, link: string) => {
    const [path, anchor] = link.split('#').map(decodeURIComponent);
    const target = path ? posix.join(posix.dirname(page), path).replace(/\/$/, '') : page;
    if (!files.includes(target)) return !anchor && files.some((file) => file.startsWith(`${target}/`));
    return !anchor || anchorsOf(read(target)).includes(anchor);
  };
  return files
    .filter((file) => file.endsWith('.md'))
    .flatMap((page) => linksOf(read(page)).flatMap((link) => (works(page, link) ? [] : `${page}: ${link}`)));
}
