// An HTTP interaction, put into a pact handle.
import {
  Unsupported,
  type Body,
  type HttpInteraction,
  type HttpRequest,
  type HttpResponse,
} from '../../support/host/kit';
import { demand } from './library';
import { addBytes, addRules, newInteraction, REQUEST, RESPONSE, type Part } from './pact';

/** A path, query value or header that is a JSON object is read as matcher markup. This is its escape. */
function literal(value: string | string[]): string {
  return JSON.stringify({ value });
}

function addBody(handle: number, part: Part, { contentType, base64 }: Body): void {
  if (contentType !== null) addBytes(handle, part, contentType, base64);
  else if (base64 === '') demand('with_body', handle, part, null, '');
  else throw new Unsupported('libpact_ffi adds a Content-Type header to every HTTP body that has none.');
}

function addPart(handle: number, part: Part, given: HttpRequest | HttpResponse): void {
  for (const [name, lines] of Object.entries(given.headers)) {
    // One line is split as the mock splits what it receives. Several go in at once: set by index, the
    // second would overwrite the second item of the first.
    const [first = '', ...others] = lines;
    demand('with_header_v2', handle, part, name, 0, literal(others.length > 0 ? lines : first));
  }
  if (given.body) addBody(handle, part, given.body);
  addRules(handle, part, given);
}

export function addHttpInteraction(pact: number, interaction: HttpInteraction): void {
  const { request, response } = interaction;
  const handle = newInteraction(pact, interaction);
  demand('with_request', handle, request.method, literal(request.path));
  for (const [name, values] of Object.entries(request.query)) {
    values.forEach((value, index) => {
      demand('with_query_parameter_v2', handle, name, index, value === null ? null : literal(value));
    });
  }
  addPart(handle, REQUEST, request);
  demand('response_status', handle, response.status);
  addPart(handle, RESPONSE, response);
}
