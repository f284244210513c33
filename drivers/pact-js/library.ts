// Loads pact-js from the install folder.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { messageOf } from '../../support/base/errors';
import { Refused, Unsupported } from '../../support/host/kit';
import type { PactCore, PactJs } from './api';

const PACKAGE = '@pact-foundation/pact';
const load = createRequire(join(process.env.PACT_DRIVER_HOME ?? process.cwd(), 'package.json'));

export const pactJs = load(PACKAGE) as PactJs;
const loadDependency = createRequire(load.resolve(PACKAGE));
export const pactCore = loadDependency('@pact-foundation/pact-core') as PactCore;
export const { version } = load(`${PACKAGE}/package.json`) as { version: string };

/** pact-js does not report the version of its Rust core. pact-core names the one that it requires. */
export function engineVersion(): string {
  const binding = loadDependency('@pact-foundation/pact-core/src/ffi') as {
    PACT_FFI_VERSION: string;
  };
  return binding.PACT_FFI_VERSION;
}

/** Converts an error from the DSL: Unsupported if this release lacks the method, and otherwise Refused. */
export function refusal(error: unknown): Error {
  if (error instanceof Unsupported) return error;
  const absent = /(\w+) is not a function$/.exec(messageOf(error));
  if (error instanceof TypeError && absent)
    return new Unsupported(`pact-js ${version} has no ${absent[1]}()`);
  return new Refused(messageOf(error));
}
