import { XMLValidator } from 'fast-xml-parser';
import { InputError, messageOf } from '../../base/errors';
import { suggestion } from '../../base/text/nearest';
import { xmlMarkup } from '../../base/text/nesting';
import { excerpt } from '../../base/text/wording';
import { parseXml, textOf, type XmlNode } from './xml-nodes';

export interface Fixture {
  bytes: Buffer;
  contentType: string;
}

const SHAPE = 'A fixture is <body><contentType>…</contentType><contents>…</contents></body>.';
const ATTRIBUTES = new Map([
  ['eol', ['CRLF', 'LF']],
  ['encoding', ['base64']],
]);

export function parseFixture(xml: string, shownAs: string): Fixture {
  const document = xml.trimStart();
  const problem = shallowProblem(document);
  if (problem) throw new InputError(`${shownAs}: ${problem}`);
  const valid = XMLValidator.validate(document);
  if (valid !== true) {
    const line = valid.err.line + xml.slice(0, xml.length - document.length).split('\n').length - 1;
    throw new InputError(
      `${shownAs}:${line}: this is not well-formed XML (${excerpt(valid.err.msg)}). ${SHAPE}`,
    );
  }
  try {
    const [body] = elements(parseXml(document), ['body']);
    const [type, contents] = elements(body.children, ['contentType', 'contents']);
    return { contentType: contentTypeOf(type), bytes: bytesOf(contents) };
  } catch (error) {
    throw new InputError(
      `${shownAs}: ${error instanceof InputError ? error.message : excerpt(messageOf(error))}`,
    );
  }
}

/** Refuses a DOCTYPE or too many tags before parsing: entities can expand without bound, and depth costs stack. */
function shallowProblem(xml: string): string | undefined {
  let tags = 0;
  for (const opening of xmlMarkup(xml)) {
    if (opening === '<!')
      return 'a fixture may not have a DOCTYPE. Remove it, or put it inside <![CDATA[…]]>.';
    if ((opening === '<' || opening === '</>') && ++tags > 20) {
      return `${SHAPE} Put markup inside <![CDATA[…]]>, or use "file:" to send the file as it is.`;
    }
  }
  return undefined;
}

/** Returns one element for each name. Throws if one is missing or repeated, or if anything else is there. */
function elements<const Names extends string[]>(
  nodes: XmlNode[],
  names: Names,
): { [N in keyof Names]: XmlNode } {
  const stray = nodes.find(
    (node) => !names.includes(node.name) && (node.name !== '#text' || node.text.trim()),
  );
  if (stray?.name.startsWith('#'))
    throw new InputError(`"${excerpt(stray.text.trim())}" is out of place. ${SHAPE}`);
  if (stray) {
    const advice = names.includes('body')
      ? ' Use "file:" to send the file as it is.'
      : suggestion(stray.name, names);
    throw new InputError(`<${excerpt(stray.name)}> is out of place.${advice} ${SHAPE}`);
  }
  return names.map((name) => {
    const found = nodes.filter((node) => node.name === name);
    if (found.length !== 1)
      throw new InputError(`<${name}> is ${found.length ? 'repeated' : 'missing'}. ${SHAPE}`);
    if (
      name !== 'contents' &&
      Object.keys(found[0]?.attributes ?? {}).some((key) => !/^(xmlns|xsi:)/.test(key))
    ) {
      throw new InputError(`<${name}> takes no attributes. Put eol and encoding on <contents>.`);
    }
    return found[0];
  }) as { [N in keyof Names]: XmlNode };
}

function contentTypeOf(element: XmlNode): string {
  const type = textOf(element).trim();
  if (/^[\w.+-]+\/[\w.+-]+[ \t]*(;[\t -~]*)?$/.test(type)) return type;
  throw new InputError(
    `<contentType> must be a media type on one line, such as text/plain, not "${excerpt(type)}".`,
  );
}

function bytesOf(contents: XmlNode): Buffer {
  for (const [name, value] of Object.entries(contents.attributes)) {
    const values = ATTRIBUTES.get(name);
    if (!values?.some((known) => known.toLowerCase() === value.toLowerCase())) {
      throw new InputError(
        `<contents> takes eol="CRLF" or encoding="base64", not ${excerpt(`${name}="${value}"`)}.`,
      );
    }
  }
  const text = textOf(contents);
  const crlf = contents.attributes.eol?.toUpperCase() === 'CRLF';
  if (contents.attributes.encoding === undefined)
    return Buffer.from(crlf ? text.replace(/\r?\n/g, '\r\n') : text);
  if (crlf)
    throw new InputError('eol="CRLF" cannot apply to base64 contents, which are exact bytes. Remove it.');

  // Node's decoder skips invalid characters in silence, so encode again and compare.
  const digits = text.replace(/\s/g, '');
  const bytes = Buffer.from(digits, 'base64');
  if ([digits, `${digits}=`, `${digits}==`].includes(bytes.toString('base64'))) return bytes;
  throw new InputError('<contents> is not valid base64. Correct it, or remove encoding="base64".');
}
