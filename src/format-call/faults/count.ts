import type { Argument } from "../../analysis/calls/invocation.js";
import { readCType } from "../../dialects/c/c-types.js";
import { missingOutcome } from "../../dialects/dialect.js";
import { LEFT_AS_WRITTEN } from "../../dialects/kinds.js";
import { winstonWithoutSplat } from "../../dialects/winston.js";
import type { Directive } from "../../format-parser/parsed-format.js";
import { metadataFault } from "../arguments/metadata.js";
import type { Branch } from "../branch.js";
import { acrossBranches, type FormatCall } from "../format-call.js";
import { mayHidePlaceholders } from "./hidden-placeholders.js";
import { nameFaults, type NameFault } from "./names.js";
import { buildsFormat, readsAsProse } from "./prose.js";
import { isFormattedAgain } from "./second-stage.js";
import { isAligned } from "./syntax.js";

export type CountFault = { readonly branch: Branch } & (
  | { readonly kind: "missing"; readonly directive: Directive }
  | NameFault
  | { readonly kind: "unpaired"; readonly argument: Argument; readonly index: number }
  | {
      readonly kind: "surplus";
      readonly argument: Argument;
      readonly index: number;
      /** What becomes of it as metadata. */
      readonly outcome?: string;
    }
);

/** A missing argument or a surplus one, which shift all that follow and so count once; or each unknown name. */
export function countFaults(call: FormatCall, strict: boolean): readonly CountFault[] {
  const unpaired = unpairedFault(call);
  if (unpaired) return [unpaired];
  if (call.placement.mayBeArray && !strict) return surplusFault(call, strict);
  const [missing] = acrossBranches(call, strict, (branch) => missingFault(call, branch, strict));
  if (missing) return [missing];
  const names = acrossBranches(call, strict, (branch) => (isAligned(call, branch) ? nameFaults(call, branch) : []));
  return names.length > 0 ? names : surplusFault(call, strict);
}

/** koffi takes each further argument as a type and a value. */
function unpairedFault({ formatter, placement, args, branches: [branch] }: FormatCall): CountFault | undefined {
  const { items, spread } = placement.args;
  if (formatter.cTypes !== "pairs" || spread || !branch) return undefined;
  // printf("%s %d", name, count)
  const hasOnlyValues =
    items.length === branch.argumentCount && readCType(args.items[0]?.cType ?? "").class === "unknown";
  const index = items.length % 2 === 1 ? items.length - 1 : hasOnlyValues ? 0 : -1;
  const argument = items[index];
  return argument && { kind: "unpaired", branch, argument, index };
}

function missingFault(call: FormatCall, branch: Branch, strict: boolean): CountFault[] {
  const { dialect } = call.formatter;
  const count = call.args.items.length;
  if (call.args.spread || branch.argumentCount <= count || !isAligned(call, branch)) return [];
  const isUnformatted = call.isLone && dialect.loneFormat !== undefined;
  const isBareConversion = branch.text.value === branch.directives[0]?.text;
  if (isUnformatted && ((dialect.loneFormat === "text" && !strict) || isBareConversion)) return [];

  const isLeftAsText = dialect.loneFormat !== undefined || dialect.surplus === "expected";
  if (isLeftAsText && buildsFormat(branch)) return [];
  const directive = branch.directives.find(
    (candidate) =>
      Math.max(candidate.argument ?? -1, ...candidate.starArguments) >= count &&
      !(isLeftAsText && readsAsProse(branch, candidate)),
  );
  const isLeftForLater =
    directive && missingOutcome(dialect, directive, call.isLone) === LEFT_AS_WRITTEN && isFormattedAgain(call);
  return directive && !isLeftForLater ? [{ kind: "missing", branch, directive }] : [];
}

function surplusFault(call: FormatCall, strict: boolean): CountFault[] {
  const { branches, args, formatter } = call;
  const [branch] = branches;
  const { surplus } = formatter.dialect;
  if (!branch || args.items.length === 0 || surplus === "expected" || formatter.keepsSurplus) return [];
  const isOnlyFormat = ({ directives, hasUnknownText }: Branch): boolean => directives.length > 0 && !hasUnknownText;
  if (surplus === "appended" && !(strict && branches.every(isOnlyFormat))) return [];

  const used = new Set(
    branches.flatMap(({ directives }) =>
      directives.flatMap(({ argument, starArguments }) => [argument, ...starArguments]),
    ),
  );
  const isLost = (argument: Argument, at: number): boolean =>
    surplus !== "metadata" || metadataFault(call, argument, at) !== undefined;
  const index = args.items.findIndex((argument, at) => !used.has(at) && isLost(argument, at));
  const argument = args.items[index];
  const isUnclear = (each: Branch): boolean => !isAligned(call, each) || mayHidePlaceholders(call, each);
  if (!argument || (formatter.dialect !== winstonWithoutSplat && branches.some(isUnclear))) return [];
  // With a wrapper's own arguments at the end, it is the caller's last that is one too many.
  const callers = formatter.additions?.trailing.items.includes(argument) ? call.placement.args.items.at(-1) : argument;
  const outcome = surplus === "metadata" ? metadataFault(call, argument, index) : undefined;
  return callers ? [{ kind: "surplus", branch, argument: callers, index, outcome }] : [];
}
