// Wraps the values of an example in Matchers, as pact-js's users do. A rule is inlined only if pact-js would
// write it at the same path and keep the example. The other rules go to its API for rules by path.
import { isDeepStrictEqual } from 'node:util';
import { Unsupported, type RuleList } from '../../support/host/kit';
import type { Matcher, PathRule } from './api';
import { pactJs } from './library';
import { generatingMatcher, kindOf, matcherFor, type Json } from './matchers';

interface Variant {
  index: number;
  rules?: Record<string, RuleList>;
  generators?: Record<string, Json>;
}

const STEP = /\['(.*?)'\]|(\[(?:\d+|\*)\]|\.\*)|\.([^.[]+)/g;

const field = (name: string): string => `.${JSON.stringify(name)}`;

/** Gives `$.crew` and `$['crew']` the same form. */
function normalizedPath(path: string): string {
  return path.replace(
    STEP,
    (_, quoted?: string, other?: string, name = '') => other ?? field(quoted ?? name),
  );
}

export class Template {
  readonly value: unknown;
  private readonly rules: Map<string, [path: string, list: RuleList]>;
  private readonly generators: Map<string, Json>;

  /** With `inline` false, the example is left unwrapped, and `byPath` gives every rule. */
  constructor(
    example: unknown,
    rules: Record<string, RuleList> = {},
    generators: Record<string, Json> = {},
    inline = true,
  ) {
    if (Object.values(rules).some(({ combine, matchers }) => combine === 'OR' && matchers.length > 1)) {
      throw new Unsupported('pact-js combines rules with AND only');
    }
    this.rules = new Map(Object.entries(rules).map((entry) => [normalizedPath(entry[0]), entry]));
    this.generators = new Map(Object.entries(generators).map(([path, each]) => [normalizedPath(path), each]));
    this.value = inline ? this.build(example, '$') : example;
    for (const { type } of this.generators.values()) {
      throw new Unsupported(
        `No function of Matchers gives this ${String(type)} generator with this rule and example`,
      );
    }
  }

  /** The rules that were not inlined into `value`. */
  byPath(): PathRule[] {
    return [...this.rules.values()].map(([path, { matchers }]) => ({
      path,
      rules: matchers.map((rule) => matcherFor(rule)),
    }));
  }

  /** `value`, for an API that takes no rules by path. Throws Unsupported if a rule could not be inlined. */
  fullyInlined(place: string): unknown {
    for (const { path } of this.byPath()) {
      throw new Unsupported(
        `${place} takes no rules by path, and no matcher keeps both the example and the rule at ${path}`,
      );
    }
    return this.value;
  }

  private build(example: unknown, path: string): unknown {
    const [rule, ...others] = this.rules.get(path)?.[1].matchers ?? [];
    const matcher = rule && others.length === 0 ? this.wrap(rule, example, path) : undefined;
    if (!matcher) return this.children(example, path);
    this.rules.delete(path);
    return matcher;
  }

  /** Inside a matcher, pact-js writes each array index as `[*]`; inside `values` or `eachValue`, each key as `*`. */
  private children(example: unknown, path: string, within?: string): unknown {
    if (Array.isArray(example)) {
      return example.map((item, index) => this.build(item, `${path}[${within ? '*' : index}]`));
    }
    if (typeof example !== 'object' || example === null) return example;
    const anyKey = within === 'values' || within === 'eachValue';
    return Object.fromEntries(
      Object.entries(example).map(([key, item]) => [
        key,
        this.build(item, path + (anyKey ? '.*' : field(key))),
      ]),
    );
  }

  private wrap(rule: Json, example: unknown, path: string): Matcher | undefined {
    const generator = this.generators.get(path);
    if (generator) {
      const matcher = generatingMatcher(rule, generator, example);
      if (matcher) this.generators.delete(path);
      return matcher;
    }
    const kind = kindOf(rule);
    if (kind === 'arrayContains') return arrayContaining((rule.variants ?? []) as Variant[], example);
    // These two functions take a collection as their example.
    if (['eachKey', 'eachValue'].includes(kind) && typeof example !== 'object') return undefined;
    if (!isDeepStrictEqual(matcherFor(rule, example).value, example)) return undefined;
    return matcherFor(rule, this.children(example, path, kind));
  }
}

function arrayContaining(variants: Variant[], example: unknown): Matcher | undefined {
  if (!Array.isArray(example) || example.length !== variants.length) return undefined;
  if (variants.some(({ index }, position) => index !== position)) return undefined;
  return pactJs.Matchers.arrayContaining(
    ...variants.map(({ index, rules, generators }) =>
      new Template(example[index], rules, generators).fullyInlined('Matchers.arrayContaining'),
    ),
  );
}

/** The template of one value: a path, a status, a header, a query parameter or an entry of metadata. */
export function single(example: unknown, list?: RuleList, generator?: Json, inline = true): Template {
  return new Template(example, list && { $: list }, generator && { $: generator }, inline);
}
