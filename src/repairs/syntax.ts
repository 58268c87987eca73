// One unknown placeholder shifts the arguments of all that follow, so a repair mends a whole format or none of it.
import { hasSideEffect } from "@eslint-community/eslint-utils";
import type { Argument } from "../analysis/calls/invocation.js";
import { MAX_FAULTS } from "../analysis/limits.js";
import { only } from "../analysis/types/value-type.js";
import type { Branch } from "../format-call/branch.js";
import type { FormatCall } from "../format-call/format-call.js";
import { diagnose } from "../format-parser/diagnose.js";
import type { Directive, FormatError, Span } from "../format-parser/parsed-format.js";
import { isCall, unwrap } from "../syntax/ast.js";
import { isSql } from "./conversion-for.js";
import { doubled, isSound, isWrittenInCall, rewrite } from "./format-text.js";
import { codeThatPrints, readRequest, type Request } from "./printing-code.js";
import { arePlainlyListed, asArgument, type Edit, type Repair, type SourceCode } from "./repair.js";
import { respell } from "./respell.js";

/** An argument of the repaired call: one of the old, perhaps wrapped in `code`. */
interface Passed {
  readonly argument: Argument;
  readonly code?: string;
}

/** What takes the place of one placeholder or percent sign. */
interface Step extends Span {
  readonly passed: readonly Passed[];
  /** The arguments that it had, some of which `code` may have taken in. */
  readonly used: readonly Argument[];
  /** Set when the author can have meant nothing else. */
  readonly isCertain?: boolean;
}

interface Plan {
  readonly steps: readonly Step[];
  readonly edits: readonly Edit[];
}

export interface SyntaxRepairs {
  readonly fix?: Repair;
  readonly suggest: readonly Repair[];
}

/** Gives the repairs to offer at each error of one text. */
export function repairSyntax(
  sourceCode: SourceCode,
  call: FormatCall,
  branch: Branch,
): (error: FormatError) => SyntaxRepairs {
  const plans =
    branch.errors.length > MAX_FAULTS
      ? []
      : readingsOf(call, branch).flatMap((meant) => planFor(sourceCode, call, branch, meant) ?? []);
  const [plan, other] = plans;
  // A call that always throws is not working code, so the one repair that keeps its meaning is safe.
  const isSafe =
    !other &&
    plan?.steps.every(({ isCertain }) => isCertain) &&
    branch.errors.every(({ effect }) => effect === "throws") &&
    call.branches.length === 1 &&
    !branch.hasUnknownText &&
    !call.args.spread &&
    !isCall(unwrap(call.format));
  return (error) => {
    const repairs = plans.flatMap((each) => describe(each, error) ?? []);
    return isSafe ? { fix: repairs[0], suggest: [] } : { suggest: repairs };
  };
}

/** Which errors were meant as placeholders: those that look like one; or else each that has a letter, as `% d` has. */
function readingsOf({ formatter }: FormatCall, { errors, directives, text }: Branch): ReadonlySet<FormatError>[] {
  const lettered = errors.filter(({ kind }) => kind !== "dangling");
  const likely = lettered.filter(
    ({ start }) =>
      directives.some((each) => each.start === start) ||
      diagnose(text.value, start, formatter.dialect).looksLikeConversion,
  );
  return (likely.length === lettered.length ? [likely] : [likely, lettered]).map((each) => new Set(each));
}

function describe({ steps, edits }: Plan, error: FormatError): Repair | undefined {
  const step = steps.find(({ start }) => start === error.start);
  if (!step) return undefined;
  if (step.text === "%%") return { messageId: "doublePercent", edits };
  const code = step.passed[0]?.code;
  if (code === undefined) return { messageId: "changeConversion", data: { conversion: step.text }, edits };
  const digits = /^%\.(\d+)f$/.exec(error.text)?.[1];
  return digits
    ? { messageId: "roundFirst", data: { digits }, edits }
    : { messageId: "convertFirst", data: { code }, edits };
}

function planFor(
  sourceCode: SourceCode,
  call: FormatCall,
  branch: Branch,
  meant: ReadonlySet<FormatError>,
): Plan | undefined {
  const { dialect } = call.formatter;
  const { errors, directives } = branch;
  if (
    errors.some(
      ({ kind, text }) => kind === "mixed" || kind === "gap" || (kind === "combination" && text.endsWith("n")),
    )
  ) {
    return undefined;
  }
  // In pino, a percent sign that does no harm as the last one does once a placeholder follows it.
  const lastMeant = [...meant].at(-1)?.start ?? -1;
  const strays = dialect.unknown === "uses-argument" ? branch.strays.filter(({ start }) => start < lastMeant) : [];
  const signs = [...errors.filter((error) => !meant.has(error)), ...strays].slice(0, 2 * MAX_FAULTS);
  if (signs.length > 0 && dialect.doublingFails) return undefined;

  const valid = directives.filter(({ start }) => !errors.some((error) => error.start === start));
  const placeholders = stepsFor(
    call,
    [...valid, ...meant].sort((left, right) => left.start - right.start),
  );
  if (!placeholders) return undefined;
  const steps = [
    ...placeholders.filter(({ start }) => errors.some((error) => error.start === start)),
    // `"100%"`, `"50% of"`; but `"%foo"` may be a mistyped placeholder.
    ...signs.map((sign) => ({ ...doubled(sign), passed: [], used: [], isCertain: /^%( |$)/.test(sign.text) })),
  ];
  const rewritten = rewrite(call, branch, steps);
  if (!rewritten) return undefined;

  const { items } = call.args;
  const isNumbered = rewritten.after.directives.some(({ position, keys }) => position || keys);
  if (isNumbered && placeholders.some(({ passed }) => passed.some(({ code }) => code))) return undefined;
  const used = new Set(placeholders.flatMap((step) => step.used));
  const passed: readonly Passed[] = isNumbered
    ? items.map((argument) => ({ argument }))
    : [
        ...placeholders.flatMap((step) => step.passed),
        ...items.filter((item) => !used.has(item)).map((argument) => ({ argument })),
      ];
  // A logger appends what is left over, so a count proves nothing there: `console.log("%d% d", a, b)`.
  if (
    errors.some((error) => !meant.has(error) && error.kind !== "dangling") &&
    rewritten.after.argumentCount < passed.length
  ) {
    return undefined;
  }

  const after = passed.map(({ argument, code }) =>
    code ? { node: argument.node, element: { type: only("string") } } : argument,
  );
  const edits = isSound(call, branch, rewritten.after, after) ? argumentEdits(sourceCode, call, passed) : undefined;
  return edits && { steps, edits: [...rewritten.edits, ...edits] };
}

/** Hands out the arguments as the author counted them. */
function stepsFor(call: FormatCall, placeholders: readonly (Directive | FormatError)[]): Step[] | undefined {
  const { items, spread } = call.args;
  let next = 0;
  const steps: Step[] = [];
  for (const placeholder of placeholders) {
    const isValid = "conversion" in placeholder;
    const request = isValid ? placeholder : readRequest(placeholder.text);
    if (!request) return undefined;
    const stars = [request.width, request.precision].filter((part) => part.includes("*")).length;
    const count = stars + Number(!isValid || placeholder.argument !== undefined);
    const from = request.name ? 0 : request.position ? Number.parseInt(request.position) - 1 : (next += count) - count;
    const used = items.slice(from, from + count);
    const step = isValid
      ? { ...placeholder, used, passed: used.map((argument) => ({ argument })) }
      : stepFor(call, placeholder, request as Request, used, count);
    if (!step || (used.length < count && !spread && !isValid)) return undefined;
    steps.push(step);
  }
  return steps;
}

function stepFor(
  call: FormatCall,
  error: FormatError,
  request: Request,
  used: readonly Argument[],
  count: number,
): Step | undefined {
  const value = used.length === count && !request.name ? used.at(-1) : undefined;
  const text = respell(call, error, request, value);
  const { start, end } = error;
  if (text) {
    const isCertain = error.kind === "length" && text === error.text.replace(/[hlLjzt]+(?=.$)/, "");
    return { start, end, text, used, passed: used.map((argument) => ({ argument })), isCertain };
  }
  if (
    !value ||
    value.cType !== undefined ||
    isSql(call.formatter.dialect) ||
    !used.every((each) => isWrittenInCall(call, each))
  ) {
    return undefined;
  }
  const stars = used.slice(0, -1).map(({ node }) => asArgument(call.analysis, node));
  const filled = (part: string): string => part.replace("*", () => stars.shift() ?? "");
  const code = codeThatPrints(
    call.analysis,
    { ...request, width: filled(request.width), precision: filled(request.precision) },
    value,
  );
  return code === undefined ? undefined : { start, end, text: "%s", used, passed: [{ argument: value, code }] };
}

function argumentEdits(sourceCode: SourceCode, call: FormatCall, passed: readonly Passed[]): Edit[] | undefined {
  const { items } = call.args;
  const isInPlace = passed.length === items.length && passed.every(({ argument }, index) => argument === items[index]);
  if (isInPlace && passed.every(({ code }) => !code)) return [];
  // Another text of the format would get the changed arguments too.
  if (call.branches.length > 1) return undefined;
  if (isInPlace) {
    return passed.flatMap(({ argument, code }) => (code ? { range: argument.node.range, text: code } : []));
  }

  const nodes = items.map(({ node }) => node);
  const [first, last] = [nodes[0], nodes.at(-1)];
  const canMove = items.every(
    (item) =>
      item.cType === undefined &&
      isWrittenInCall(call, item) &&
      !hasSideEffect(item.node as never, sourceCode as never),
  );
  if (!first || !last || !canMove || call.args.spread || !arePlainlyListed(sourceCode, nodes)) return undefined;
  const text = passed.map(({ argument, code }) => code ?? asArgument(call.analysis, argument.node)).join(", ");
  return [{ range: [first.range[0], last.range[1]], text }];
}
