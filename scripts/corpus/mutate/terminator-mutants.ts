import ts from "typescript";
import type { Edit, Mutant } from "./mutant.js";
import { descendantsOf, isOperation, lastName, unwrap } from "./syntax.js";

const ENCODER = /(^Buffer\.from|\.encode)$/;
const FINAL_NUL = /\\(0|x00|u0000)(?=["'`]$)/;
const BYTE_HEAP = /^HEAPU?8$/;
const TEST_FILE = /\.(test|spec)\.\w+$/;

/**
 * Takes the NUL off text that is encoded for C, and removes the zero byte stored after text in Emscripten's heap.
 * Text that stays a string is left alone, since the boundary may terminate it, and so is a zero stored in any other
 * array, which may be zeroed already.
 */
export function terminatorMutants(file: ts.SourceFile): Mutant[] {
  if (TEST_FILE.test(file.fileName)) return [];
  return descendantsOf(file).flatMap((node) => {
    const edit = withoutEncodedNul(node) ?? withoutStoredZero(node);
    if (!edit) return [];
    return {
      file: file.fileName,
      start: node.getStart(),
      end: node.end,
      dialect: "C strings",
      kind: "remove a terminator",
      edits: [edit],
      damage: "the bytes no longer end in a NUL",
      group: "traced",
    } as const;
  });
}

function withoutEncodedNul(node: ts.Node): Edit | undefined {
  if (!ts.isCallExpression(node) || !node.arguments[0] || !ENCODER.test(node.expression.getText())) return undefined;
  const text = unwrap(node.arguments[0]);
  const nul = FINAL_NUL.exec(text.getText());
  if (!nul) return undefined;

  const isAppendedAlone = isOperation(text, ts.SyntaxKind.PlusToken) && text.right.getWidth() === nul[0].length + 2;
  if (isAppendedAlone) return { start: text.left.end, end: text.end, text: "" };
  const start = text.getStart() + nul.index;
  return { start, end: start + nul[0].length, text: "" };
}

function withoutStoredZero(node: ts.Node): Edit | undefined {
  if (!ts.isExpressionStatement(node) || !isOperation(node.expression, ts.SyntaxKind.EqualsToken)) return undefined;
  const { left, right } = node.expression;
  const storesZero =
    ts.isElementAccessExpression(left) && BYTE_HEAP.test(lastName(left.expression)) && right.getText() === "0";
  return storesZero ? { start: node.getStart(), end: node.end, text: ";" } : undefined;
}
