// Adds an HTTP interaction to a pact handle.
import {
  Unsupported,
  type Body,
  type HttpInteraction,
  type HttpRequest,
  type HttpResponse,
} from '../../support/host/kit';
import { callOrRefuse } from './library';
import { addBytes, addRules, newInteraction, REQUEST, RESPONSE, type Part } from './pact';

/** Escapes a path, query value or header, which the library would read as a matcher if it were a JSON object. */
function literal(value: string | string[]): string {
  return JSON.stringify({ value });
}

function addBody(handle: number, part: Part, { contentType, base64 }: Body): void {
  if (contentType !== null) addBytes(handle, part, contentType, base64);
  else if (base64 === '') callOrRefuse('with_body', handle, part, null, '');
  else throw new Unsupported('libpact_ffi adds a Content-Type header to every HTTP body that has none.');
}

function addPart(handle: number, part: Part, given: HttpRequest | HttpResponse): void {
  for (const [name, lines] of Object.entries(given.headers)) {
    // The library splits a single header line at commas, as its mock does. Several lines go in one call,
    // because setting index 1 would overwrite the second item of the first line.
    const [first = '', ...others] = lines;
    callOrRefuse('with_header_v2', handle, part, name, 0, literal(others.length > 0 ? lines : first));
  }
  if (given.body) addBody(handle, part, given.body);
  addRules(handle, part, given);
}

export function addHttpInteraction(pact: number, interaction: HttpInteraction): void {
  const { request, response } = interaction;
  const handle = newInteraction(pact, interaction);
  callOrRefuse('with_request', handle, request.method, literal(request.path));
  for (const [name, values] of Object.entries(request.query)) {
    values.forEach((value, index) => {
      callOrRefuse('with_query_parameter_v2', handle, name, index, value === null ? null : literal(value));
    });
  }
  addPart(handle, REQUEST, request);
  callOrRefuse('response_status', handle, response.status);
  addPart(handle, RESPONSE, response);
}
