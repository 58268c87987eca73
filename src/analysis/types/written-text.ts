import { AST, isConcatenation, isStringLiteral, type Node } from "../../syntax/ast.js";
import { only, stringVariant, type ValueType } from "./value-type.js";

const MAY_START_NUMBER = /^\s*([-+]?(\.?\d|\.?$|I)|$)/;
const MAY_BE_IN_NUMBER = /^([-+.\da-fox]*|[-+]?[Infity]+)$/i;

/** The type of a template or a `+` with text in it, from the text that is written out. */
export function typeOfWrittenText(node: Node): ValueType {
  const pieces = piecesOf(node);
  const [head = ""] = pieces;
  if (pieces.every((piece) => piece === undefined)) return undefined;
  if (!pieces.includes(undefined)) return [stringVariant(pieces.join(""))];
  // `<b>${count}</b>`
  if (!MAY_START_NUMBER.test(head)) return only("word");
  // `${count} items`
  const isNoNumber = pieces.some((piece) => piece !== undefined && !MAY_BE_IN_NUMBER.test(piece.trim()));
  return isNoNumber ? [{ kind: "digit-led" }, { kind: "word" }] : only("string");
}

/** Each stretch of written text, with undefined for a value between them. */
function piecesOf(node: Node): (string | undefined)[] {
  if (isStringLiteral(node)) return [node.value];
  if (node.type === AST.TemplateLiteral) {
    return node.quasis.flatMap(({ value, tail }) => (tail ? [value.cooked ?? ""] : [value.cooked ?? "", undefined]));
  }
  const operands: Node[] = [];
  let left: Node = node;
  for (; isConcatenation(left); left = left.left) operands.push(left.right);
  if (operands.length === 0) return [undefined];
  return [left, ...operands.reverse()].flatMap((operand) =>
    isConcatenation(operand) ? [undefined] : piecesOf(operand),
  );
}
