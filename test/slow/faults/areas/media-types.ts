// Faults in the parameters of Content-Type and Accept.
import { isDeepStrictEqual as same } from 'node:util';
import { setHeader } from '../edits';
import { falsePass, fault, HTTP, MOCK } from '../fault';
import { laxHeaders } from '../lax';

const laxType = (header: string, blur: (value: string) => unknown) =>
  laxHeaders((actual, example, name) => name === header && same(blur(actual.join()), blur(example.join())));

export const mediaTypes = [
  falsePass(
    'the parameters of Content-Type are not compared',
    HTTP,
    'media-type-*',
    laxType('content-type', (value) => value.replace(/;.*/, '')),
  ),
  falsePass(
    'the value of a charset is not compared',
    HTTP,
    'media-type-*',
    laxType('content-type', (value) => value.replace(/(?<=charset=)[^;]*/, '')),
  ),
  falsePass(
    'the parameters of Accept are not compared',
    MOCK,
    'media-type-*',
    laxType('accept', (value) => value.replace(/;[^,]*/g, '')),
  ),
  falsePass(
    'a missing parameter is allowed',
    HTTP,
    'media-type-*',
    laxHeaders(([actual], [example]) => example!.startsWith(`${actual};`)),
  ),
  fault('an extra parameter is refused', HTTP, 'media-type-*', {
    incoming: (actual, { contentType }) =>
      void (
        actual.contentType?.startsWith(`${contentType};`) && setHeader(actual, 'Content-Type', ['other/type'])
      ),
  }),
  fault('the letter case of a charset counts', HTTP, 'media-type-*', {
    incoming(actual, example) {
      const [found, wanted] = [actual, example].map(
        ({ contentType }) => /charset=([\w-]+)/i.exec(contentType ?? '')?.[1],
      );
      if (found && wanted && found !== wanted)
        setHeader(actual, 'Content-Type', [actual.contentType!.replace(found, 'other')]);
    },
  }),
];
