// Faults in text, XML, forms and bytes.
import { setHeader } from '../edits';
import { falsePass, fault, HANDLER, HTTP, JUDGES, VERIFIER, type Sabotage } from '../fault';
import { laxBody, laxHeaders } from '../lax';

const without = (pattern: RegExp) => (text: string) => text.replace(pattern, '');
const givingBytes = (type: RegExp, change: (bytes: Buffer) => Buffer | string): Sabotage => ({
  outgoing: (given) =>
    void (type.test(given.contentType ?? '') && (given.bytes = Buffer.from(change(given.bytes)))),
});
const BYTES = 'replay-bytes message-handled';
const BINARY = /image|pdf|octet/;

export const otherBodies = [
  falsePass(
    'text is trimmed before it is compared',
    JUDGES,
    'text-* message-contents',
    laxBody(/^text/, (text) => text.trim()),
  ),
  falsePass(
    'text has no letter case',
    HTTP,
    'text-*',
    laxBody(/^text/, (text) => text.toLowerCase()),
  ),
  falsePass('CRLF equals LF', HTTP, 'text-*', laxBody(/^text/, without(/\r/g))),
  falsePass(
    'the values of XML attributes are not compared',
    HTTP,
    'xml-*',
    laxBody(/xml/, without(/(?<= (?!xmlns)\w+=)"[^"]*"/g)),
  ),
  falsePass('XML text is not compared', HTTP, 'xml-*', laxBody(/xml/, without(/(?<=>)[^<]+/g))),
  falsePass(
    'XML namespaces are not compared',
    HTTP,
    'xml-*',
    laxBody(/xml/, without(/ xmlns(:\w+)?="[^"]*"|(?<=<\/?)\w+:/g)),
  ),
  falsePass(
    'XML elements may come in any order',
    HTTP,
    'xml-*',
    laxBody(/xml/, (text) => text.split('<').sort()),
  ),
  falsePass('what CDATA holds is not compared', HTTP, 'xml-*', {
    incoming: (actual, { bytes }) => void (actual.bytes.includes('<![CDATA[') && (actual.bytes = bytes)),
  }),
  falsePass(
    'only the names of form fields are compared',
    HTTP,
    'form-*',
    laxBody(/urlencoded/, without(/=[^&]*/g)),
  ),
  falsePass(
    'the values of a form field may come in any order',
    HTTP,
    'form-*',
    laxBody(/urlencoded/, (text) => text.split('&').sort()),
  ),
  falsePass(
    'only the names of the parts of a multipart body are compared',
    HTTP,
    'multipart-*',
    laxBody(/multipart/, (text) => text.match(/ name="[^"]*"/g)),
  ),
  falsePass(
    'binary bodies are compared by length',
    HTTP,
    'binary-*',
    laxBody(BINARY, (text) => text.length),
  ),
  falsePass(
    'binary bodies are compared as UTF-8 text',
    HTTP,
    'binary-*',
    laxBody(BINARY, (text) => Buffer.from(text, 'latin1').toString()),
  ),
  falsePass(
    'the content type is not compared',
    HTTP,
    'body-type-* binary-*',
    laxHeaders((_, __, name) => name === 'content-type'),
  ),
  fault(
    'text is given out trimmed',
    [...HTTP, ...HANDLER],
    BYTES,
    givingBytes(/^text/, (bytes) => bytes.toString().trim()),
  ),
  fault('binary passes through a UTF-8 string', [...HTTP, ...HANDLER], BYTES, givingBytes(BINARY, String)),
  fault(
    'binary is given out in base64',
    [...HTTP, ...HANDLER],
    BYTES,
    givingBytes(BINARY, (bytes) => bytes.toString('base64')),
  ),
  fault(
    'a form is replayed with one value for each name',
    VERIFIER,
    BYTES,
    givingBytes(/urlencoded/, (bytes) =>
      String(new URLSearchParams(Object.fromEntries(new URLSearchParams(String(bytes))))),
    ),
  ),
  fault('the body of a DELETE is not replayed', VERIFIER, 'replay-body-*', {
    outgoing: (request) => void (request.method === 'DELETE' && (request.bytes = Buffer.alloc(0))),
  }),
  fault('every body is given out as JSON', HTTP, BYTES, {
    outgoing: (given) => void (given.bytes.length && setHeader(given, 'Content-Type', ['application/json'])),
  }),
];
