import { button, type Child, element, fill } from './dom';

export type Tone = 'good' | 'bad' | 'warn' | 'open' | 'none';

/** The `data` that was given to `renderPage`. */
export function pageData(): unknown {
  return JSON.parse(document.getElementById('data')?.textContent ?? 'null');
}

export function masthead(kind: string, title: Child, facts: (string | false | undefined)[]): HTMLElement {
  return element(
    'header',
    {},
    element('p.eyebrow', {}, kind),
    element('h1', {}, title),
    element('p.quiet', {}, facts.filter(Boolean).join(' · ')),
  );
}

export function banner(tone: Tone, headline: string, ...children: Child[]): HTMLElement {
  return element(`section.banner.${tone}`, {}, element('h2', {}, headline), children);
}

export function section(heading: string, ...children: Child[]): HTMLElement {
  return element('section', {}, element('h2', {}, heading), children);
}

export function fold(heading: string, ...children: Child[]): HTMLElement {
  return element('details.fold', {}, element('summary', {}, heading), children);
}

export const note = (...children: Child[]): HTMLElement => element('p.note', {}, children);

/** Puts the page in place of its gist. */
export function showPage(...parts: Child[]): void {
  const skip = button('Skip to the checks', () => document.querySelector('input')?.focus(), {
    class: 'skip',
  });
  fill(document.querySelector('main') ?? document.body, skip, parts);
}
