// The package's `pact-conformance/steps` export. A step is plain data, so this file loads nothing.
import type { ProviderCall, Observation } from '../../support/check/observation';
import type { Row, DocString } from '../../support/check/script/step';
import type { Capability } from '../../support/host/protocol/constants';
import type { Mismatch } from '../../support/host/protocol/operations';
import type { Role, Spec } from '../../support/pact/spec';
import type { Transfer } from '../../support/pact/transfer';

export type { Capability, DocString, Mismatch, ProviderCall, Role, Row, Spec, Transfer };

/** What was seen of one consumer test, or of one verification. */
export type Seen = Readonly<
  Pick<Observation, 'spec' | 'ok' | 'mismatches' | 'output' | 'produced' | 'pacts' | 'calls'>
>;

/** What a step may do. It runs once for each role of its scenario, before any driver starts. */
export interface Scenario {
  readonly role: Role;
  /** Applies another step, written as in a feature without its keyword. A table is a list of rows. */
  step(text: string, argument?: Row[] | DocString | string): void;
  /**
   * Adds an assertion. `expected` completes "Expected: …". `fault` returns nothing if it holds. Else it returns
   * what happened instead, or throws an AssertionError.
   */
  expect(expected: string, fault: (seen: Seen) => unknown): void;
  /** A driver that does not declare the capability gets `unsupported`. */
  needs(capability: Capability): void;
  /** The bytes of a file in the fixtures folder. */
  file(name: string): Buffer;
}

export interface UserStep {
  pattern: string;
  takes?: 'table' | 'doc string';
  run(scenario: Scenario, ...values: never[]): void;
}

/** `pattern` is a Cucumber expression, and `run` gets the values of its parameters. */
export const step = (pattern: string, run: UserStep['run']): UserStep => ({ pattern, run });

/** The last value is the table's rows, by column name in lower case. */
export const tableStep = (pattern: string, run: UserStep['run']): UserStep => ({
  pattern,
  takes: 'table',
  run,
});

/** The last value is the doc string. */
export const docStringStep = (pattern: string, run: UserStep['run']): UserStep => ({
  pattern,
  takes: 'doc string',
  run,
});
