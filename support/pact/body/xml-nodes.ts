import { XMLParser } from 'fast-xml-parser';
import { InputError } from '../../base/errors';
import { excerpt } from '../../base/text/wording';

/** An element, `#text` or `#cdata`. */
export interface XmlNode {
  name: string;
  attributes: Record<string, string>;
  children: XmlNode[];
  text: string;
}

const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

export function parseXml(xml: string): XmlNode[] {
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    ignoreDeclaration: true,
    ignorePiTags: true,
    cdataPropName: '#cdata',
    parseTagValue: false,
    processEntities: false,
    trimValues: false,
  });
  return toNodes(parser.parse(xml));
}

function toNodes(parsed: unknown): XmlNode[] {
  return (parsed as Record<string, unknown>[]).map(({ ':@': attributes = {}, ...rest }) => {
    const [name, value] = Object.entries(rest)[0] ?? ['#text', ''];
    const children = Array.isArray(value) ? toNodes(value) : [];
    const text = typeof value === 'string' ? value : children.map((child) => child.text).join('');
    return { name, attributes: attributes as Record<string, string>, children, text };
  });
}

/** An element's text. CDATA is kept exactly; whitespace around it and at the element's ends is dropped. */
export function textOf(element: XmlNode): string {
  const last = element.children.length - 1;
  const pieces = element.children.map(({ name, text }, at) => {
    if (name === '#cdata') return text;
    if (name !== '#text') {
      throw new InputError(
        `<${element.name}> holds the element <${excerpt(name)}>. Put markup inside <![CDATA[…]]>.`,
      );
    }
    if (text.trim() === '') return '';
    const started = at === 0 ? text.trimStart() : text;
    return (at === last ? started.trimEnd() : started).replace(/&([#\w]+);/g, character);
  });
  return pieces.join('');
}

function character(reference: string, name: string): string {
  const code = /^#(x[\da-fA-F]+|\d+)$/.test(name) ? Number(`0${name.slice(1)}`) : NaN;
  const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  const found = isCharacter ? String.fromCodePoint(code) : ENTITIES.get(name);
  if (found !== undefined) return found;
  throw new InputError(
    `XML does not define ${excerpt(reference)} Write the character itself, or use <![CDATA[…]]>.`,
  );
}
