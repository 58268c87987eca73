import { describePlace, type Label } from "./labels.js";
import type { Report } from "./survey.js";

export interface Comparison {
  readonly true: Report[];
  readonly false: Report[];
  readonly unlabelled: Report[];
  readonly gone: Label[];
}

/** Each label answers for one report, so a second report on a labelled line still shows as new. */
export function compare(reports: readonly Report[], labels: readonly Label[]): Comparison {
  const comparison: Comparison = { true: [], false: [], unlabelled: [], gone: [...labels] };
  for (const report of reports) {
    const index = comparison.gone.findIndex((label) => describePlace(label) === describePlace(report));
    const [label] = index === -1 ? [] : comparison.gone.splice(index, 1);
    comparison[label?.verdict ?? "unlabelled"].push(report);
  }
  return comparison;
}
