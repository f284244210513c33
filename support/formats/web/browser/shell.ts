import { type Child, element } from './dom';

export type Tone = 'good' | 'bad' | 'warn' | 'open' | 'none';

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
