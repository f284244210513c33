// The values that a path names in a JSON, XML or form body.
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { isLosslessNumber } from 'lossless-json';
import { InputError } from '../../base/errors';
import { excerpt } from '../../base/text/wording';
import { isJsonType, isXmlType } from '../../pact/body/media-type';
import { readJson } from '../expectations/same-body';

const ANY_NAME = Symbol('.*');
const ANY_INDEX = Symbol('[*]');
type PathStep = string | number | typeof ANY_NAME | typeof ANY_INDEX;

export function parsePath(path: string): PathStep[] {
  const pieces = [...path.slice(1).matchAll(/\.([^.[\]]+)|\['([^']*)'\]|\[(\d+|\*)\]/gy)];
  if (`$${pieces.map(([piece]) => piece).join('')}` !== path) {
    throw new InputError(`"${excerpt(path)}" is no body path. Write it as $.crew[*]['first name'].`);
  }
  return pieces.map(([, name, quoted, index]) => {
    if (name === '*') return ANY_NAME;
    if (index === '*') return ANY_INDEX;
    return name ?? quoted ?? Number(index);
  });
}

function childrenOf(node: unknown, step: PathStep): unknown[] {
  if (typeof node !== 'object' || !node || isLosslessNumber(node)) return [];
  if (typeof step === 'symbol') return Object.values(node);
  if (Array.isArray(node) !== (typeof step === 'number')) return [];
  return Object.hasOwn(node, step) ? [(node as Record<string, unknown>)[step]] : [];
}

/** Follows a path in XML or a form, where a name can repeat: it selects every occurrence unless an index follows. */
function repeatedValues(tree: unknown, path: PathStep[]): unknown[] {
  const step = (nodes: unknown[], next: PathStep): unknown[] =>
    (typeof next === 'string' || next === ANY_NAME ? nodes.flat() : nodes).flatMap((node) =>
      childrenOf(node, next),
    );
  return path.reduce(step, [tree]).flat();
}

const xmlParser = new XMLParser({
  ignoreAttributes: false,
  ignoreDeclaration: true,
  attributeNamePrefix: '@',
  alwaysCreateTextNode: true,
  parseTagValue: false,
  htmlEntities: true,
  isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
});

function xmlValues(text: string, path: PathStep[]): unknown[] {
  try {
    if (XMLValidator.validate(text) !== true) return [];
    return repeatedValues(xmlParser.parse(text), path).map((node) =>
      typeof node === 'string' ? node : (childrenOf(node, '#text')[0] ?? ''),
    );
  } catch {
    return [];
  }
}

function formValues(text: string, path: PathStep[]): unknown[] {
  const form = new URLSearchParams(text);
  const fields = Object.fromEntries([...form.keys()].map((name) => [name, form.getAll(name)]));
  return repeatedValues(fields, path);
}

/** Returns no values if the body is malformed. A body that is not JSON, XML or a form is one text, at `$`. */
export function bodyValues(bytes: Buffer, contentType: string | null, path: PathStep[]): unknown[] {
  const text = bytes.toString();
  if (isXmlType(contentType)) return xmlValues(text, path);
  if (/^application\/x-www-form-urlencoded\b/i.test(contentType ?? '')) return formValues(text, path);
  if (!isJsonType(contentType)) return path.length || !text ? [] : [text];
  const document = readJson(text);
  if (document === undefined) return [];
  return path.reduce<unknown[]>((nodes, step) => nodes.flatMap((node) => childrenOf(node, step)), [document]);
}
