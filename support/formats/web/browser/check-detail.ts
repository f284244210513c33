import { groundUrl } from '../../../check/ground';
import type { CheckResult } from '../../../check/result';
import { linkTo } from './address';
import { button, type Child, element, fill } from './dom';
import { OUTCOME_LOOKS } from './outcome';

const LEVEL_MEANINGS = {
  must: 'must: the specification requires it',
  should: 'should: the specification is silent, and practice or a standard settles it',
  open: 'open: unsettled, so the answer is recorded and never scored',
};

export type Fact = [label: string, value: Child];
export type Identity = Pick<CheckResult, 'id' | 'level' | 'source' | 'title' | 'area' | 'refs'>;
export type Evidence = Pick<
  CheckResult,
  'outcome' | 'expected' | 'got' | 'steps' | 'pact' | 'sent' | 'output'
> & {
  rerun?: string;
};

async function copy(shown: HTMLElement): Promise<string> {
  try {
    await navigator.clipboard.writeText(shown.textContent);
    return 'Copied';
  } catch {
    getSelection()?.selectAllChildren(shown);
    return 'Selected';
  }
}

/** Text under a heading, with a button that copies it. Nothing when there is no text. */
export function textBlock(heading: string, text: string | undefined, classes = ''): Child {
  if (!text) return undefined;
  const shown = element('pre', { tabindex: '0', role: 'group', 'aria-label': heading }, text);
  const copier = button('Copy', () => void copy(shown).then((done) => fill(copier, done)));
  return element(
    `div.block.${classes}`,
    {},
    element('header', {}, element('h4', {}, heading), copier),
    shown,
  );
}

/** Next to each other where there is room. */
export function sideBySide(...blocks: Child[]): Child {
  return blocks.some(Boolean) && element('div.pair', {}, blocks);
}

export function checkName({ id, title }: Pick<Identity, 'id' | 'title'>): HTMLElement {
  return element('span.name', {}, title, element('code', {}, id));
}

function ground(ref: string): HTMLElement {
  const href = groundUrl(ref);
  return href ? element('a', { href, target: '_blank', rel: 'noreferrer' }, ref) : element('span', {}, ref);
}

/** What the check is and where it comes from. `rowId` is the `idOf` of its row. */
export function checkFacts(check: Identity, more: Fact[] = [], rowId = check.id): HTMLElement {
  const facts: Fact[] = [
    ...more,
    ['Level', LEVEL_MEANINGS[check.level]],
    ['Ground', Boolean(check.refs?.length) && check.refs?.map(ground)],
    ['Source', [element('code', {}, check.source), check.area]],
    ['Link', element('a', { href: linkTo({ check: rowId }) }, element('code', {}, rowId))],
  ];
  const pairs = facts.map(([label, value]) => value && [element('dt', {}, label), element('dd', {}, value)]);
  return element('dl.facts', {}, pairs);
}

export function gotBlock({ outcome, got }: Evidence): Child {
  const heading = outcome === 'unsupported' ? 'Lacking' : 'Got';
  return textBlock(heading, got, `prose.${OUTCOME_LOOKS[outcome].tone}`);
}

export function expectedAndGot(evidence: Evidence): Child {
  return sideBySide(textBlock('Expected', evidence.expected, 'prose'), gotBlock(evidence));
}

export function evidenceBlocks(evidence: Evidence): Child {
  return [
    textBlock('Scenario', evidence.steps),
    sideBySide(textBlock('Pact', evidence.pact), textBlock('Sent', evidence.sent, 'prose')),
    textBlock('Output', evidence.output, 'prose'),
    textBlock('Run it again', evidence.rerun, 'prose'),
  ];
}

export function checkDetail(check: Identity & Evidence, more: Fact[] = [], rowId = check.id): Child {
  return [expectedAndGot(check), checkFacts(check, more, rowId), evidenceBlocks(check)];
}
