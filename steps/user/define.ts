// The package's `pact-conformance/steps` export. A step is plain data, so this file loads nothing.
/// <reference types="node" preserve="true" />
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
  step(
    text: string,
    argument?: Record<string, string | number | boolean | undefined>[] | DocString | string,
  ): void;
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

type ValueOf<Type> = Type extends 'int' | 'float' | 'double' | 'byte' | 'short' | 'long'
  ? number
  : Type extends 'biginteger'
    ? bigint
    : string;

/** The values of a pattern's parameters: `[number, string]` for "a crew of {int} on {string}". */
type Values<Pattern extends string> = Pattern extends `${infer Before}{${infer Rest}`
  ? Before extends `${string}\\`
    ? Values<Rest>
    : Rest extends `${infer Type}}${infer After}`
      ? [ValueOf<Type>, ...Values<After>]
      : []
  : [];

/** Where the pattern is not known to the compiler, the step declares its own parameters. */
type Run<Pattern extends string, Last extends unknown[]> = string extends Pattern
  ? UserStep['run']
  : (scenario: Scenario, ...values: [...Values<Pattern>, ...Last]) => void;

/** `pattern` is a Cucumber expression, and `run` gets the values of its parameters. */
export function step<Pattern extends string>(pattern: Pattern, run: Run<Pattern, []>): UserStep {
  return { pattern, run: run as UserStep['run'] };
}

/** The last value is the table's rows, by column name in lower case. */
export function tableStep<Pattern extends string>(
  pattern: Pattern,
  run: Run<Pattern, [rows: Row[]]>,
): UserStep {
  return { pattern, takes: 'table', run: run as UserStep['run'] };
}

/** The last value is the doc string. */
export function docStringStep<Pattern extends string>(
  pattern: Pattern,
  run: Run<Pattern, [text: DocString]>,
): UserStep {
  return { pattern, takes: 'doc string', run: run as UserStep['run'] };
}
