import { stripVTControlCharacters } from 'node:util';
import type { Observation } from '../../check/observation';
import type { Stage } from '../../play/worker';
import { outputOf, trafficOf } from '../../play/transcript';
import { clipped } from '../../formats/summary/run';

/** Less than `run` keeps, since one fault is met once for each of its pairs. */
const LONGEST_TEXT = 4000;

export interface Transcript {
  sent?: string;
  output?: string;
}

/** What crossed the wire, and what the implementation said. Call it before the stage's next check. */
export async function transcriptOf(draw: Observation[], stage: Stage): Promise<Transcript> {
  const output = stripVTControlCharacters(outputOf(draw, await stage.driver.output())).trim();
  return { sent: clipped(trafficOf(draw), LONGEST_TEXT), output: clipped(output, LONGEST_TEXT) };
}
