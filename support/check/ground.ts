// A "ground" is the source that a scenario cites in a @ref: tag. This turns one into a link.
const GITHUB = 'https://github.com/pact-foundation';
const branch = (spec: string): string => `${GITHUB}/pact-specification/blob/version-${spec.slice(1)}`;

const FORMS: [RegExp, (first: string, second: string) => string][] = [
  [/^(v1|v1\.1|v2|v3|v4)\/([a-z0-9-]+)$/, (spec, section) => `${branch(spec)}/README.md#${section}`],
  [
    /^cases\/(v1|v1\.1|v2|v3|v4)\/((?:request|response|message)\/.+)$/,
    (spec, path) => `${branch(spec)}/testcases/${encodeURI(path)}`,
  ],
  [
    /^upstream\/(V[1-4])\/(\w+)$/,
    (spec, name) => `${GITHUB}/pact-compatibility-suite/blob/main/features/${spec}/${name}.feature`,
  ],
  [/^issue\/([\w-]+)\/(\d+)$/, (repository, number) => `${GITHUB}/${repository}/issues/${number}`],
  [/^rfc(\d+)\/([\d.]+)$/, (rfc, section) => `https://www.rfc-editor.org/rfc/rfc${rfc}#section-${section}`],
  [/^w3c\/([\w-]+)\/([\w.-]+)$/, (name, anchor) => `https://www.w3.org/TR/${name}/#${anchor}`],
  [/^(https):\/\/(\S+)$/, (scheme, rest) => `${scheme}://${rest}`],
];

/** Undefined when `ref` has none of the known forms. */
export function groundUrl(ref: string): string | undefined {
  for (const [form, link] of FORMS) {
    const [, first, second] = form.exec(ref) ?? [];
    if (first && second) return link(first, second);
  }
  return undefined;
}
