import { suggestion } from '../../base/text/nearest';
import { isSpec } from '../../pact/spec';
import { TEXTS } from './texts';

/** Returns an error message if a @ref: such as `v3/supported-matchers` names no heading of that spec text. */
export function anchorProblem(ref: string): string | undefined {
  const [spec = '', anchor = ''] = ref.split('/');
  if (!isSpec(spec)) return undefined;
  const anchors = TEXTS[spec].map((section) => section.anchor);
  if (anchors.includes(anchor)) return undefined;
  const hint = suggestion(anchor, anchors) || ' docs/coverage.md lists them.';
  return `@ref:${ref} names no heading of the ${spec.toUpperCase()} text.${hint}`;
}
