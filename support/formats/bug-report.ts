// One check of a report as Markdown for a library's tracker. Its reader has never heard of this suite.
import { stripVTControlCharacters } from 'node:util';
import { clipped, counted } from '../base/text/wording';
import type { Check } from '../check/check';
import { groundUrl } from '../check/ground';
import { isFailure, type Level } from '../check/outcome';
import type { CheckResult } from '../check/result';
import { expectedOf } from '../judge/judge';
import type { Role } from '../pact/spec';
import { explanationOf } from '../results/causes/explanation';
import { variedText } from '../results/repeats';
import { environmentOf, type Report } from '../results/report';
import { rerunCommand } from '../results/rerun';
import { pactsOf, receivedText, writtenPactOf } from './attachments';
import { markdownBlock, markdownCode, markdownText } from './markdown-text';

/** Five blocks of this length still fit GitHub's limit on an issue. */
const LONGEST_BLOCK = 10_000;
const MOST_RELATED = 10;

const ROLE_WORDS: Record<Role, { actor: string; setting: string; input: string }> = {
  'http-consumer': {
    actor: 'the mock server',
    setting: 'A consumer test sets up the mock server with the interactions of this pact.',
    input:
      'These requests are sent to the mock server. Each is followed by its response, if one was recorded.',
  },
  'http-provider': {
    actor: 'the verifier',
    setting: 'The verifier is given this pact, and run against a stub provider.',
    input:
      'The provider gives these responses. Each follows the request that it answers, if one was recorded.',
  },
  'message-consumer': {
    actor: 'a message consumer test',
    setting: 'A consumer test expects the messages of this pact, and has them handed to a handler.',
    input: 'The handler is given these messages.',
  },
  'message-provider': {
    actor: 'the message verifier',
    setting: 'The verifier is given this pact, and run against a stub that produces messages.',
    input: 'The stub produces these messages.',
  },
};

const LEVEL_WORDS: Record<Level, string> = {
  must: 'The Pact specification requires this.',
  should: 'The Pact specification is silent on this; common practice or another standard settles it.',
  open: 'Nothing settles this, so the result is an observation and no fault.',
};

const VERDICT_WORDS: Record<string, string> = {
  accepted: 'the test or verification passes',
  rejected: 'it fails, with a mismatch',
  refused: 'it raises an error, or fails',
};

function complaintOf({ outcome, falsePass, expected = '', got = '', level }: CheckResult): string {
  if (outcome === 'passed') return 'does as expected';
  if (outcome === 'unsupported') return 'cannot be asked to do this';
  if (outcome === 'error') return 'gives no verdict';
  if (level === 'open') return 'on an open question';
  if (falsePass) return 'accepts what it should reject';
  const isRejected = expected.startsWith('accepted') && /^(rejected|refused)/.test(got);
  return isRejected ? 'rejects what it should accept' : 'gives a wrong result';
}

function groundItem(ref: string): string {
  const url = groundUrl(ref);
  return `- ${url && /^[^\s<>]+$/.test(url) ? `<${url}>` : markdownCode(ref)}`;
}

/** `check` is the suite's own form of it, if that can be had. */
export function renderBugReport(report: Report, result: CheckResult, check: Check | undefined): string {
  const { name, version, engine } = report.implementation;
  const { id, spec, role, level, title, refs = [], outcome, varied } = result;
  const words = ROLE_WORDS[role];
  const block = (lead: string, text: string | undefined, language?: string): string[] =>
    text ? [lead, markdownBlock(clipped(text.trimEnd(), LONGEST_BLOCK), language)] : [];
  const expected = result.expected ?? (check && expectedOf(check.script));
  const got = [result.got ?? (outcome === 'passed' ? 'as expected' : outcome), explanationOf(result)];
  const glossary = Object.entries(VERDICT_WORDS)
    .filter(([word]) => new RegExp(`(^|; )${word}\\b`, 'm').test(`${expected}\n${result.got}`))
    .map(([word, meaning]) => `"${word}" means that ${meaning}`);
  const related =
    report.causes.find(({ checks }) => checks.includes(id))?.checks.filter((each) => each !== id) ?? [];
  const release = [`${name} ${version}`, `(engine: ${engine})`, environmentOf(report)]
    .filter(Boolean)
    .join(' ');

  return `${[
    `# ${markdownText(clipped(`${name} ${version}`, 200))}: ${words.actor} ${complaintOf(result)} (${markdownText(clipped(title ?? id, 200))})`,
    [
      `- **Library:** ${markdownText(clipped(release, 500))}`,
      `- **Pact specification:** ${spec.toUpperCase()}`,
      ...(varied ? [`- **Not every time:** ${markdownText(variedText(result))}`] : []),
    ].join('\n'),
    ...(result.falsePass ? ['This is a false pass: a build stays green though the contract is broken.'] : []),
    '## To reproduce',
    ...block(words.setting, pactsOf(result, check).join('\n'), 'json'),
    ...block(words.input, result.sent ?? (check && receivedText(check.script))),
    ...block('## Expected', expected),
    ...block('## Actual', got.filter(Boolean).join('\n')),
    ...(glossary.length > 0 ? [`Here ${glossary.join(', and ')}.`] : []),
    ...block('The library wrote this pact:', writtenPactOf(result, check), 'json'),
    ...block('The library printed:', stripVTControlCharacters(result.output ?? '')),
    '## Ground',
    LEVEL_WORDS[level],
    refs.map(groundItem).join('\n'),
    '## How it was found',
    `By pact-conformance ${markdownText(report.suite.version)}, a test suite that calls a Pact library through its public API, ` +
      `and compares what it does with the specification. This is its check ${markdownCode(id)}.`,
    ...block('The whole scenario:', result.steps ?? check?.steps(), 'gherkin'),
    ...block('To run it again:', rerunCommand(report, id), 'sh'),
    ...(isFailure(result) && related.length > 0
      ? [
          `Like evidence, and so perhaps the same cause, is in ${counted(related.length, 'other check')}, such as:`,
          related
            .slice(0, MOST_RELATED)
            .map((each) => `- ${markdownCode(each)}`)
            .join('\n'),
        ]
      : []),
  ]
    .filter(Boolean)
    .join('\n\n')}\n`;
}
