import ts from "typescript";
import { isOperation, lastName, unwrap } from "./syntax.js";

/** A run of a format. Run-time text has no literal. */
export interface Piece {
  readonly text: string;
  readonly literal?: ts.Node;
}

/** Loose on purpose: it only proposes, and the real library decides. */
export const CONVERSION = /(?<!%)%(\d+\$|\(\w+\))?[-+0#]?\d*(\.\d+)?[a-zA-Z]/g;

const RUN_TIME_TEXT: Piece = { text: "text" };

/** Where the gettext functions take the text that they return in English, for a count other than one. */
const TRANSLATED_ARGUMENT = new Map(Object.entries({ __: 0, _x: 0, _n: 1, _nx: 1 }));

export function piecesOf(expression: ts.Expression): Piece[] {
  const node = unwrap(expression);
  if (ts.isStringLiteralLike(node)) return [{ text: node.text, literal: node }];
  if (isOperation(node, ts.SyntaxKind.PlusToken)) return [...piecesOf(node.left), ...piecesOf(node.right)];
  if (ts.isTemplateExpression(node)) {
    const rest = node.templateSpans.flatMap(({ literal }) => [RUN_TIME_TEXT, { text: literal.text, literal }]);
    return [{ text: node.head.text, literal: node.head }, ...rest];
  }
  if (ts.isCallExpression(node)) {
    const translated = node.arguments[TRANSLATED_ARGUMENT.get(lastName(node.expression)) ?? -1];
    if (translated) return piecesOf(translated);
  }
  return [RUN_TIME_TEXT];
}

export function textOf(pieces: readonly Piece[]): string {
  return pieces.map(({ text }) => text).join("");
}
