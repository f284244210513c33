import { existsSync, readFileSync } from 'node:fs';
import { messageOf } from '../../base/errors';
import { readText } from '../../base/files/read';
import { writeWhole } from '../../base/files/write';
import type { Cause } from '../report';
import { type Baseline, parseBaseline, requireImplementation } from './baseline';
import { emptyBaselineText, revisedText, withSuiteVersion } from './baseline-text';
import { type GatedCheck, judgeGate } from './gate';
import { reviseBaseline } from './revision';

export interface BaselineRun {
  implementation: string;
  suiteVersion: string;
  checks: readonly GatedCheck[];
  /** New failures are recorded in a group for each. No two have the same summary. */
  causes: readonly Cause[];
  /** The ids of all checks before any filter. */
  suiteIds: readonly string[];
  /** Whether every check was played. Only then does an update raise the baseline's `suite-version`. */
  whole: boolean;
}

export interface BaselineUpdate {
  before: Baseline;
  after: Baseline;
  changed: boolean;
}

/** The text to start from, or undefined where the file is missing or blank. */
export function existingBaselineText(path: string): string | undefined {
  const text = existsSync(path) ? readText(path) : '';
  return text.trim() === '' ? undefined : text;
}

/** The text of a baseline on which the gate holds for this run. */
export function updatedText(text: string, path: string, run: BaselineRun): string {
  const baseline = parseBaseline(text, path);
  requireImplementation(baseline, run.implementation);
  const revised = revisedText(text, baseline, reviseBaseline(baseline, run.checks, run.suiteIds, run.causes));
  return run.whole ? withSuiteVersion(revised, run.suiteVersion) : revised;
}

/** Rewrites the file so that the gate holds. It is read again, as it may have been edited during the run. */
export function updateBaseline(path: string, run: BaselineRun): BaselineUpdate {
  const existing = existingBaselineText(path);
  const old = existing ?? emptyBaselineText(run.implementation, run.suiteVersion);
  const text = updatedText(old, path, run);
  let after: Baseline;
  try {
    after = parseBaseline(text, path);
    if (!judgeGate(run.checks, after, run.suiteIds).holds) throw new Error('the gate would not hold on it');
  } catch (cause) {
    throw new Error(`The update of ${path} came out wrong and was not written: ${messageOf(cause)}`, {
      cause,
    });
  }
  const changed = text !== existing;
  const usesCrLf = existing !== undefined && readFileSync(path).includes('\r');
  if (changed) writeWhole(path, usesCrLf ? text.replaceAll('\n', '\r\n') : text);
  return { before: parseBaseline(old, path), after, changed };
}
