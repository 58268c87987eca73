// Breaks a binding as a person would. It reads the code with TypeScript's parser and by names, and shares nothing with
// the plugin, so a break that the plugin cannot see still counts.
import ts from "typescript";
import type { Edit } from "../corpus/mutate/mutant.js";
import { descendantsOf, isOperation, lastName, unwrap } from "../corpus/mutate/syntax.js";
import { terminatorMutants } from "../corpus/mutate/terminator-mutants.js";

export const KINDS = ["bare encode", "lost NUL", ".length for bytes", "no room", "dropped free"] as const;

export interface Break {
  readonly kind: (typeof KINDS)[number];
  readonly file: ts.SourceFile;
  readonly edit: Edit;
  /** The function that holds it, whose callers may get the report. */
  readonly within: string | undefined;
}

const FREE = /(^|_)free(_(c?str(ing)?|buffer))?$|[a-z]Free$|^free(String|Memory)$/;
const BYTE_COUNTER = /^(byteLength|lengthBytesUTF8)$/;

export function breaksIn(files: readonly ts.SourceFile[]): Break[] {
  const helpers = new Set(files.flatMap(terminatingHelpers));
  return files.flatMap((file) => {
    const nodes = descendantsOf(file);
    const found = (kind: Break["kind"], edit: Edit | undefined, node: ts.Node | undefined): Break[] =>
      edit && node ? [{ kind, file, edit, within: nameOf(functionAround(node)) }] : [];
    return [
      ...terminatorMutants(file).flatMap(({ edits: [edit], start }) =>
        found(
          "lost NUL",
          edit,
          nodes.find((node) => node !== file && node.getStart() === start),
        ),
      ),
      ...nodes.flatMap((node) => [
        ...found("bare encode", bareEncode(node, helpers), node),
        ...found("lost NUL", lostZeroStore(node), node),
        ...found(".length for bytes", unitsForBytes(node), node),
        ...found("no room", noRoom(node), node),
        ...found("dropped free", droppedFree(node), node),
      ]),
    ];
  });
}

function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

function functionAround(node: ts.Node): ts.SignatureDeclaration | undefined {
  return ts.findAncestor(node.parent, ts.isFunctionLike);
}

function nameOf(fn: ts.SignatureDeclaration | undefined): string | undefined {
  return (fn?.name ?? (fn && ts.isVariableDeclaration(fn.parent) ? fn.parent.name : undefined))?.getText();
}

/** The text in `encoder.encode(text)` or `Buffer.from(text, "utf8")`. */
function encodedBy(expression: ts.Expression): ts.Expression | undefined {
  const node = unwrap(expression);
  if (!ts.isCallExpression(node)) return undefined;
  const isEncoder = /encoder(\(\))?\.encode$|^enc\.encode$/i.test(node.expression.getText());
  const isBuffer = node.expression.getText() === "Buffer.from" && /utf-?8|\\0|\\x00/.test(node.getText());
  return isEncoder || isBuffer ? node.arguments[0] : undefined;
}

/** Short functions of one text that return it with a NUL. */
function terminatingHelpers(file: ts.SourceFile): string[] {
  return descendantsOf(file).flatMap((fn) => {
    if (!ts.isFunctionLike(fn) || fn.parameters.length !== 1) return [];
    const [name, code] = [nameOf(fn), fn.getText()];
    const calls = descendantsOf(fn).filter(ts.isCallExpression);
    const endsText = calls.some((call) => /\\(0|x00|u0000)["'`]$/.test(encodedBy(call)?.getText() ?? ""));
    const leavesZero = /(Uint8Array|alloc)\(.*\+ 1\)/.test(code) && !/malloc/.test(code) && /encode|write/.test(code);
    const onlyEncodes = calls.every((call) =>
      /^(encode(Into)?|from|ptr|of|set|alloc|write|byteLength|String)$/.test(lastName(call.expression)),
    );
    return name && (endsText || leavesZero) && onlyEncodes ? [name] : [];
  });
}

/** `open(cstr(path))` becomes `open(new TextEncoder().encode(path))`. */
function bareEncode(node: ts.Node, helpers: ReadonlySet<string>): Edit | undefined {
  if (!ts.isCallExpression(node) || !node.arguments[0]) return undefined;
  if (!helpers.has(lastName(node.expression))) return undefined;
  return replace(node, `new TextEncoder().encode(${node.arguments[0].getText()})`);
}

/** What a name was given where the function around it declares it. */
function valueOf(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  if (!ts.isIdentifier(node)) return node;
  const declaration = descendantsOf(functionAround(node) ?? node.getSourceFile())
    .filter(ts.isVariableDeclaration)
    .findLast(({ name, pos }) => name.getText() === node.text && pos < node.pos);
  return declaration?.initializer ?? node;
}

/** The text whose bytes `bytes.length` or `Buffer.byteLength(text)` counts. */
function countedBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isPropertyAccessExpression(node) && /^(length|byteLength)$/.test(node.name.text)) {
    return encodedBy(valueOf(node.expression));
  }
  return ts.isCallExpression(node) && BYTE_COUNTER.test(lastName(node.expression)) ? node.arguments[0] : undefined;
}

/** `heap[pointer + bytes.length] = 0`, in memory from `malloc`. */
function lostZeroStore(node: ts.Node): Edit | undefined {
  if (!ts.isExpressionStatement(node) || !isOperation(node.expression, ts.SyntaxKind.EqualsToken)) return undefined;
  const { left, right } = node.expression;
  const isAfterText =
    ts.isElementAccessExpression(left) &&
    !/^HEAPU?8$/.test(lastName(left.expression)) &&
    descendantsOf(left.argumentExpression).some(countedBy);
  const isUnzeroed = functionAround(node)?.getText().includes("malloc");
  return isAfterText && isUnzeroed && right.getText() === "0" ? replace(node, ";") : undefined;
}

/** Only a count that sizes memory or goes into a call. */
function unitsForBytes(node: ts.Node): Edit | undefined {
  const text = countedBy(node);
  if (!text || ts.isStringLiteralLike(text)) return undefined;
  let size = node;
  while (isOperation(size.parent, ts.SyntaxKind.PlusToken)) size = size.parent;
  const { parent } = size;
  const isView = ts.isNewExpression(parent) && parent.arguments?.[0] !== size;
  const isSize = (ts.isCallOrNewExpression(parent) && !isView) || ts.isVariableDeclaration(parent);
  const written = ts.isIdentifier(text) || ts.isPropertyAccessExpression(text) ? text.getText() : `(${text.getText()})`;
  return isSize ? replace(node, `${written}.length`) : undefined;
}

/** `malloc(bytes.length + 1)` becomes `malloc(bytes.length)`. */
function noRoom(node: ts.Node): Edit | undefined {
  if (!isOperation(node, ts.SyntaxKind.PlusToken) || node.right.getText() !== "1") return undefined;
  const { parent } = node;
  const isSize = ts.isCallOrNewExpression(parent)
    ? /alloc|Uint8Array/.test(parent.expression.getText()) && parent.arguments?.[0] === node
    : ts.isVariableDeclaration(parent);
  return isSize && countedBy(valueOf(node.left)) ? replace(node, node.left.getText()) : undefined;
}

/** The free of a pointer that a call in the same function gave. */
function droppedFree(node: ts.Node): Edit | undefined {
  if (!ts.isExpressionStatement(node) || !ts.isCallExpression(node.expression)) return undefined;
  const [pointer, other] = node.expression.arguments;
  if (!pointer || other || !FREE.test(lastName(node.expression.expression))) return undefined;
  return ts.isCallExpression(unwrap(valueOf(pointer))) ? replace(node, ";") : undefined;
}
