import { UNKNOWN_TEXT } from "../../analysis/text/text-value.js";
import type { FormatError } from "../../format-parser/parsed-format.js";
import type { Branch } from "../branch.js";
import { mayBeCustomConversion } from "../callees/debug-formatters.js";
import { acrossBranches, type FormatCall } from "../format-call.js";
import { hasInconsistentForms } from "./plurals.js";
import { hasForeignConversions } from "./prose.js";

export interface SyntaxFault {
  readonly branch: Branch;
  readonly error: FormatError;
}

const WHOLE_FORMAT = { start: -1, end: -1, kind: "gap", effect: "throws" } as const;
const NO_FORMAT = {
  nothing: { ...WHOLE_FORMAT, text: "undefined", reason: "is what it gets for a format" },
  array: { ...WHOLE_FORMAT, text: "[...]", reason: "is an array where the format belongs" },
};

export function syntaxFaults(call: FormatCall): readonly SyntaxFault[] {
  const {
    placement,
    branches: [first],
  } = call;
  if (placement.instead && first) return [{ branch: first, error: NO_FORMAT[placement.instead] }];
  return acrossBranches(call, false, (branch) =>
    isLegible(call, branch) ? faultyErrors(call, branch).map((error) => ({ branch, error })) : [],
  );
}

/** Whether each argument can be matched with its conversion. If not, the fault is another rule's, or nobody's. */
export function isAligned(call: FormatCall, branch: Branch): boolean {
  return (
    isLegible(call, branch) &&
    faultyErrors(call, branch).every(({ kind }) => kind === "combination") &&
    !hasInconsistentForms(call)
  );
}

function isLegible(call: FormatCall, branch: Branch): boolean {
  if (call.formatter.ignoredBecause) return false;
  if (branch.errors.length === 0 && branch.strays.length === 0) return true;
  // Unknown text may finish a conversion, as in `"%" + width + "d"`.
  if (branch.hasUnknownText && UNFINISHED.test(branch.text.value.replaceAll("%%", ""))) return false;
  // Asked first, since the next question may search the disk.
  if (!isLeftOver(call, branch)) return true;
  return ![...branch.errors, ...branch.strays].some(({ text }) =>
    mayBeCustomConversion(call.analysis, call.formatter, text),
  );
}

const UNFINISHED = new RegExp(`%[-+#'.*$([\\dhl]{0,20}${UNKNOWN_TEXT}`);

function isLeftOver({ args }: FormatCall, branch: Branch): boolean {
  return args.items.length > branch.argumentCount;
}

function faultyErrors(call: FormatCall, branch: Branch): readonly FormatError[] {
  if (branch.errors.length === 0 || (call.isLone && call.formatter.dialect.loneFormat)) return [];
  const explainsLeftOver = isLeftOver(call, branch) && !hasForeignConversions(branch);
  // Unknown text may use the arguments that look skipped.
  return branch.errors.filter(
    ({ effect, kind }) => (effect !== "printed" || explainsLeftOver) && !(kind === "gap" && branch.hasUnknownText),
  );
}
