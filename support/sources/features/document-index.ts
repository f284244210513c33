// Finds a pickle's lines, tags and Examples row in the Gherkin AST. A pickle is Cucumber's compiled scenario row.
import type { GherkinDocument, Pickle, PickleStep, Step, Tag } from '@cucumber/messages';
import { columnName } from '../../check/script/table';

export interface Placement {
  /** The line of the Examples row, or of the scenario if it has no Examples. */
  line: number;
  scenarioLine: number;
  /** The tags of the feature, the rule, the scenario and the Examples, outermost first. */
  tagGroups: (readonly Tag[])[];
  /** The Examples row by column name; undefined in a plain scenario. */
  example?: Map<string, string>;
}

export class DocumentIndex {
  private readonly placements = new Map<string, Placement>();
  private readonly steps = new Map<string, Step>();
  readonly featureName: string;

  constructor({ feature }: GherkinDocument) {
    this.featureName = feature?.name ?? '';
    const featureTags = feature?.tags ?? [];
    for (const child of feature?.children ?? []) {
      const outer = child.rule ? [featureTags, child.rule.tags] : [featureTags];
      for (const { background, scenario } of child.rule?.children ?? [child]) {
        for (const step of (background ?? scenario)?.steps ?? []) this.steps.set(step.id, step);
        if (!scenario) continue;
        const { line } = scenario.location;
        const placement = { line, scenarioLine: line, tagGroups: [...outer, scenario.tags] };
        this.placements.set(scenario.id, placement);
        for (const { tags, tableHeader, tableBody } of scenario.examples) {
          const names = tableHeader?.cells.map(({ value }) => columnName(value)) ?? [];
          const tagGroups = [...placement.tagGroups, tags];
          for (const row of tableBody) {
            this.placements.set(row.id, {
              ...placement,
              line: row.location.line,
              tagGroups,
              example: new Map(row.cells.map(({ value }, index) => [names[index] ?? '', value])),
            });
          }
        }
      }
    }
  }

  placementOf(pickle: Pickle): Placement {
    return this.placements.get(pickle.astNodeIds.at(-1) ?? '') as Placement;
  }

  stepOf(step: PickleStep): Step {
    return this.steps.get(step.astNodeIds[0] ?? '') as Step;
  }
}
