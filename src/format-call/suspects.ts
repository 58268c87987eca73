import { oncePerFile, type Analysis } from "../analysis/analysis.js";
import { MARK_WORDS } from "../analysis/marks/marks-of.js";
import { moduleName } from "../analysis/origins/origin.js";
import { anyOf } from "../analysis/words.js";
import { TRANSLATOR_NAME } from "../dialects/translators.js";
import { isNearFfi } from "../ffi/ffi-words.js";
import { foreignCallOf } from "../ffi/foreign-call.js";
import {
  AST,
  isCall,
  isConcatenation,
  isStringLiteral,
  isWrittenText,
  lastNameOf,
  mayBeText,
  withWrappers,
  type CallNode,
  type Node,
  type TSESTree,
} from "../syntax/ast.js";
import type { Source } from "../syntax/source.js";
import { directCallsOf } from "./direct-calls.js";
import { CONVERSION, FUSSY_MODULES, FUSSY_WORDS } from "./format-words.js";

const ESCAPED_PERCENT = anyOf(["\\"], /\\(?:x25|u0025|u\{0*25\}|0?45)/);

/** A dependency can hand out a pino logger without the project ever naming pino. */
const PINO_TYPES = anyOf(["interface LogFn"]);

/** A test table, whose title needs no `%`. */
const TEST_TABLE = anyOf(
  [".each", "for(", "for<"],
  /\.(?:each|for)[(<](?<=\b(?:[fx]?it|x?test|[fx]?describe|suite)\b[\w.]{0,40}.)/,
);

/** The calls whose result is the text that they are given, or keeps it. */
const PASSES_TEXT_ON = new RegExp(`${TRANSLATOR_NAME.source}|^(bind|concat|join|freeze)$`);

/** How many arguments may stand before a format. */
const FORMAT_REACH = 6;

/** The names of most calls in any program. A function of the user's own by such a name is found by its `%`. */
const EVERYDAY =
  /^(require|push|slice|splice|indexOf|includes|(starts|ends)With|replace|split|join|concat|test|match|forEach|map|filter|has|get|set|on|once|then|catch|keys|isArray|hasOwnProperty|stringify|parse|resolve|expect|to[A-Z]\w*)$/;

const allSuspects = oncePerFile(({ source }) => source.calls.filter((call) => mayHaveFormat(source, call)));

const fewSuspects = oncePerFile((analysis) => narrowed(analysis) ?? allSuspects(analysis));

/** The calls in which a format rule could find a fault. In most files there are none, and it takes no walk to tell. */
export function suspectsOf(analysis: Analysis, strict: boolean): readonly CallNode[] {
  return strict ? allSuspects(analysis) : fewSuspects(analysis);
}

function mayHaveFormat(source: Source, { callee, arguments: args }: CallNode): boolean {
  if (EVERYDAY.test(lastNameOf(callee) ?? "")) {
    return args.some((node) => showsPercent(source, node));
  }
  return args.some((node, index) => index < FORMAT_REACH && (mayBeText(node) || isList(node)));
}

export function showsPercent(source: Source, node: Node): boolean {
  return isWrittenText(node) && source.textOf(node).includes("%");
}

function isList({ type }: Node): boolean {
  return type === AST.ArrayExpression || type === AST.SpreadElement || type === AST.ObjectExpression;
}

/** Undefined when a format may reach a call from somewhere else than the call's own text. */
function narrowed(analysis: Analysis): CallNode[] | undefined {
  const { source, types, settings } = analysis;
  if (settings.functions.length > 0 || types.mentions(MARK_WORDS, "dependencies")) return undefined;
  const mayBeImported = (): boolean =>
    [FUSSY_WORDS, CONVERSION].some((words) => types.mentions(words, "imports")) ||
    types.mentions(PINO_TYPES, "dependencies");
  if (types.hasChecker && mayBeImported()) return undefined;
  if (mayFormatInC(analysis) || ESCAPED_PERCENT.test(source.text) || TEST_TABLE.test(source.text)) return undefined;

  const imports = source.program.body.filter(
    (node): node is TSESTree.ImportDeclaration =>
      node.type === AST.ImportDeclaration && FUSSY_MODULES.has(moduleName(node.source.value)),
  );
  const [firstImport, lastImport] = [imports[0]?.range[0] ?? 0, imports.at(-1)?.range[1] ?? 0];
  if (FUSSY_WORDS.test(source.text.slice(0, firstImport)) || FUSSY_WORDS.test(source.text.slice(lastImport))) {
    return undefined;
  }
  const direct = directCallsOf(analysis, imports);
  const withPercent = direct && callsWithPercent(source, direct.settled);
  return withPercent && [...new Set([...direct.unsettled, ...withPercent, ...callsWithRest(source)])];
}

/** Without types, a call of C's `printf` or its kin would be in this file. */
function mayFormatInC(analysis: Analysis): boolean {
  if (!isNearFfi(analysis)) return false;
  return (
    analysis.types.hasChecker ||
    analysis.source.calls.some((node) => node.arguments.length > 0 && foreignCallOf(analysis, { node })?.known?.format)
  );
}

/** The calls around each literal with a `%`, outside `settled`. Undefined if such a literal is kept for later. */
function callsWithPercent(source: Source, settled: Node[]): CallNode[] | undefined {
  const calls: CallNode[] = [];
  settled.sort((left, right) => left.range[0] - right.range[0]);
  let next = 0;
  for (let at = source.text.indexOf("%"), end: number; at !== -1; at = source.text.indexOf("%", end)) {
    while ((settled[next]?.range[1] ?? Infinity) <= at) next++;
    const skipped = settled[next]?.range;
    const node = skipped && skipped[0] <= at ? undefined : source.nodeAt(at);
    const isLiteral = node !== undefined && (isStringLiteral(node) || node.type === AST.TemplateElement);
    end = node ? (isLiteral ? Math.max(node.range[1], at + 1) : at + 1) : (skipped?.[1] ?? at + 1);
    if (!isLiteral) continue;

    const around = callsAround(wholeText(node));
    const isKept = around.every(({ callee }) => PASSES_TEXT_ON.test(lastNameOf(callee) ?? ""));
    // "100%" is no format.
    if (isKept && /%[^\s"'`;,)]/.test(source.textOf(node))) return undefined;
    calls.push(...around);
  }
  return calls;
}

/** The argument or value that a literal is a piece of. */
function wholeText(literal: Node): Node {
  let node = withWrappers(literal);
  for (let { parent } = node; parent; parent = node.parent) {
    const isPiece =
      isConcatenation(parent) ||
      [AST.TemplateLiteral, AST.ConditionalExpression, AST.ArrayExpression, AST.SpreadElement].includes(parent.type);
    if (!isPiece) break;
    node = withWrappers(parent);
  }
  return node;
}

function callsAround(argument: Node): CallNode[] {
  const calls: CallNode[] = [];
  for (let { parent } = argument; parent && isCall(parent); parent = wholeText(parent).parent) calls.push(parent);
  return calls;
}

/** The calls that are given a rest parameter as it is, which may be a forgotten spread. */
function callsWithRest({ scopes, text }: Source): CallNode[] {
  const calls: CallNode[] = [];
  for (const { block, set } of text.includes("...") ? scopes.scopes : []) {
    const rest = "params" in block ? block.params.at(-1) : undefined;
    if (rest?.type !== AST.RestElement || rest.argument.type !== AST.Identifier) continue;
    for (const { identifier } of set.get(rest.argument.name)?.references ?? []) {
      if (isCall(identifier.parent)) calls.push(identifier.parent);
    }
  }
  return calls;
}
