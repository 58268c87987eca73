import { typeOfArgument } from "../analysis/calls/invocation.js";
import { isAlways } from "../analysis/types/value-type.js";
import type { SyntaxFault } from "../format-call/faults/syntax.js";
import type { FormatCall } from "../format-call/format-call.js";
import { scan } from "../format-parser/parse.js";
import { isCall, unwrap } from "../syntax/ast.js";
import { conversionFor } from "./conversion-for.js";
import { changeConversion, doublePercent, rewrite, type Rewrite } from "./format-text.js";
import { appendTo, type Repair } from "./repair.js";

const PIECES = /^%(\d+\$|\([^)]*\))?([-+ #0']*)([\d*$]*)(\.[\d*$]*)?([hlLjzt]*)(.)$/;

export function repairSyntax(call: FormatCall, fault: SyntaxFault): { fix?: Repair; suggest: (Repair | undefined)[] } {
  const { branch, error } = fault;
  if (error.kind === "mixed" || error.kind === "gap" || (error.kind === "combination" && error.text.endsWith("n"))) {
    return { suggest: [] };
  }
  const count = call.args.items.length;
  const fits = (candidate: Rewrite | undefined): boolean => candidate?.after.argumentCount === count;
  const changed = simplerForms(call, fault)
    .map((form) => changeConversion(call, branch, error, form))
    .find(Boolean);
  const doubled = error.kind === "combination" ? undefined : doublePercent(call, branch, error);

  // A call that always throws is not working code, so the one repair that keeps its meaning and fits its arguments is safe.
  const losesNothing =
    error.kind === "length" && changed?.data?.conversion === error.text.replace(/[hlLjzt]+(?=.$)/, "");
  const fitting = [changed, doubled].filter(fits);
  const isSafe =
    error.effect === "throws" &&
    call.branches.length === 1 &&
    !branch.hasUnknownText &&
    !call.args.spread &&
    !isCall(unwrap(call.format));
  const isProse = error.kind === "dangling" || error.text.startsWith("% ");
  const [only, other] = fitting;
  if (isSafe && only && !other && (only === changed ? losesNothing : isProse)) return { fix: only, suggest: [] };
  const mayBeConversion = !isProse || fits(changed);
  return {
    suggest: [
      roundFirst(call, fault),
      mayBeConversion ? changed : undefined,
      isProse || !fits(changed) ? doubled : undefined,
    ],
  };
}

function argumentFor(
  call: FormatCall,
  { branch, error }: SyntaxFault,
): FormatCall["args"]["items"][number] | undefined {
  const before = [...branch.directives.filter(({ argument }) => argument !== undefined), ...branch.errors].filter(
    ({ start }) => start < error.start,
  );
  return call.args.items[new Set(before.map(({ start }) => start)).size];
}

/** The conversion with less and less of what the dialect may not know. */
function simplerForms(call: FormatCall, fault: SyntaxFault): string[] {
  const [, target = "", flags = "", width = "", precision = "", length = "", letter] =
    PIECES.exec(fault.error.text) ?? [];
  if (!letter) return [];
  const argument = argumentFor(call, fault);
  const letters = [
    letter,
    /[iu]/.test(letter) ? "d" : /[eEFgG]/.test(letter) ? "f" : letter,
    (argument && conversionFor(call, argument)) ?? "s",
  ];
  // A position can go only if the conversion would take that argument anyway.
  const places = argument === call.args.items[Number.parseInt(target) - 1] ? [target, ""] : [target];
  const uniqueFlags = [...new Set(flags)].join("");
  const middles = [
    uniqueFlags + width + precision + length,
    ...Array.from(uniqueFlags, (flag) => uniqueFlags.replace(flag, "") + width + precision + length).reverse(),
    flags + width + precision,
    flags + width,
    width,
    "",
  ];
  const forms = letters.flatMap((each) =>
    places.flatMap((where) => middles.map((middle) => `%${where}${middle}${each}`)),
  );
  return [...new Set(forms)].filter((form) => scan(form, call.formatter.dialect).directives.length > 0);
}

/** `%.2f` where there are no precisions: round the number, and print it as text. */
function roundFirst(call: FormatCall, fault: SyntaxFault): Repair | undefined {
  const digits = /^%\.(\d\d?)f$/.exec(fault.error.text)?.[1];
  const argument = digits === undefined ? undefined : argumentFor(call, fault);
  if (digits === undefined || !argument || argument.element || argument.node.parent !== call.invocation?.node) {
    return undefined;
  }
  const type = typeOfArgument(call.analysis, argument);
  const asText =
    !type || isAlways(type, ["number", "fraction"]) ? rewrite(call, fault.branch, fault.error, "%s") : undefined;
  return (
    asText && {
      messageId: "roundFirst",
      data: { digits },
      edits: [...asText.edits, ...appendTo(argument.node, `.toFixed(${String(Number(digits))})`)],
    }
  );
}
