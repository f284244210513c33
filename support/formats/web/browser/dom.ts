/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import { printable } from '../../../base/text/printable';

export type Child = Node | string | false | undefined | readonly Child[];
type Attributes = Record<string, string | undefined>;

function nodesOf(child: Child): (Node | string)[] {
  if (!child) return [];
  if (typeof child === 'string') return [printable(child)];
  return child instanceof Node ? [child] : child.flatMap(nodesOf);
}

/** Replaces the children of `parent`. Strings become text nodes: no page ever parses data as markup. */
export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...nodesOf(children));
}

/** Makes an element from `tag` or `tag.class.class`. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  name: Tag | `${Tag}.${string}`,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const [tag, ...classes] = name.split('.');
  const made = document.createElement(tag as Tag);
  made.classList.add(...classes.filter(Boolean));
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) made.setAttribute(key, value);
  }
  fill(made, children);
  return made;
}

export function button(label: Child, act: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, label);
  made.addEventListener('click', act);
  return made;
}

export const quiet = (...children: Child[]): HTMLElement => element('span.quiet', {}, children);
