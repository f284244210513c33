// What a command has to say at its end, as data. The terminal and Markdown each render it in one place.
import type { Gate } from '../../results/report';

export interface Entry {
  text?: string;
  /** A check's id, or a baseline's entry. */
  id?: string;
  /** The id of a check that shows what `text` says. */
  example?: string;
  /** An entry with facts takes several lines; one without takes one. */
  facts?: [label: string, text: string | undefined][];
  /** The command that plays it again. */
  rerun?: string;
  /** Lines to show whole and as they are. */
  block?: string;
}

export interface TableSection {
  heading?: string;
  head: string[];
  rows: string[][];
}

export interface ListSection {
  heading: string;
  entries: Entry[];
  /** It needs no action. The terminal leaves it out, and Markdown folds it. */
  background?: boolean;
  /** How many entries the terminal shows, where that should be few. */
  most?: number;
}

export interface Summary {
  subject: string;
  /** What was run, as "4879 checks of pact-conformance 0.1.0". */
  scope: string;
  wallMs: number;
  sections: (TableSection | ListSection)[];
  gate: Gate;
  /** What the gate did not hold against the implementation. It is said with the verdict. */
  caveats: string[];
  /** What else the reader should know, and what to do next. */
  advice: string[];
}
