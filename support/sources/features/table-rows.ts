// Gherkin drops whatever follows the last "|" of a table row, so a row that lacks its closing one loses a cell.
import { GherkinClassicTokenMatcher } from '@cucumber/gherkin';

type Token = Parameters<GherkinClassicTokenMatcher['match_TableRow']>[0];

export interface UnclosedRow {
  line: number;
  dropped: string;
  /** Whether a cell is lost. If the row still has all of its table's columns, the text is only a stray note. */
  losesCell: boolean;
}

/** Gherkin's own token matcher, which also notes the unclosed rows. Only the parser knows which lines are rows. */
export class RowWatcher extends GherkinClassicTokenMatcher {
  readonly unclosed = new Map<number, UnclosedRow>();
  /** The number of columns in the current table. Zero if its first row is unclosed; undefined between tables. */
  private columns?: number;

  override match_TableRow(token: Token): boolean {
    if (!super.match_TableRow(token)) return false;
    const cells = token.matchedItems?.length ?? 0;
    const rest = token.line.getLineText(0).replace(/\\./g, '\\_').split('|').at(-1) ?? '';
    const dropped = rest && token.line.getLineText(0).slice(-rest.length).trim();
    const isClosed = !dropped || (dropped.startsWith('#') && cells >= (this.columns ?? 0));
    this.columns ??= isClosed ? cells : 0;
    const { line } = token.location;
    if (!isClosed)
      this.unclosed.set(line, { line, dropped, losesCell: !this.columns || cells < this.columns });
    return true;
  }

  override match_StepLine(token: Token): boolean {
    return this.endsTable(super.match_StepLine(token));
  }

  override match_ExamplesLine(token: Token): boolean {
    return this.endsTable(super.match_ExamplesLine(token));
  }

  private endsTable(matched: boolean): boolean {
    if (matched) this.columns = undefined;
    return matched;
  }
}
