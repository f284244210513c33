// What a command has to say at its end, as data. The terminal and Markdown each render it in one place.
import type { Gate } from '../../results/report';

export interface Entry {
  text?: string;
  /** A check's id, or a baseline's entry. */
  id?: string;
  /** An entry with facts takes several lines; one without takes one. */
  facts?: [label: string, text: string | undefined][];
  /** The command that plays it again. */
  rerun?: string;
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
}

export interface Summary {
  subject: string;
  /** What was run, as "4879 checks of pact-conformance 0.1.0". */
  scope: string;
  wallMs: number;
  sections: (TableSection | ListSection)[];
  gate: Gate;
  /** What else the reader should know, and what to do next. */
  advice: string[];
}
