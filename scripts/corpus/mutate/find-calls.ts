import ts from "typescript";
import type { CorpusPackage } from "../packages.js";
import { CONVERSION, piecesOf, textOf, type Piece } from "./format-text.js";
import { LEVEL, LIBRARIES, LOGGERS, TEST_TITLES, type Library } from "./libraries.js";
import { originOf } from "./origin.js";
import { descendantsOf, unwrap } from "./syntax.js";

export interface FormatCall {
  readonly node: ts.CallExpression | ts.NewExpression;
  readonly library: Library;
  /** Known only from its name and the package's `logger`, since nothing in the file shows where it comes from. */
  readonly handedIn: boolean;
  readonly pieces: readonly Piece[];
  readonly values: readonly ts.Expression[];
  /** The lists that end in the values: the call's arguments, or each row of a test table. */
  readonly lists: readonly (readonly ts.Expression[])[];
}

const LOGGER_BY_NAME = new RegExp(String.raw`(^|\.)_?(log|logger)\??\.${LEVEL}$`);

/** The calls whose format is written in place with a conversion in it, and whose arguments can be counted. */
export function findCalls(file: ts.SourceFile, checker: ts.TypeChecker, { logger }: CorpusPackage): FormatCall[] {
  return descendantsOf(file).flatMap((node) => {
    if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return [];
    const args = node.arguments ?? ts.factory.createNodeArray();
    const formatIndex = args.slice(0, 2).findIndex((each) => textOf(piecesOf(each)).search(CONVERSION) !== -1);
    const format = args[formatIndex];
    if (!format) return [];

    const origin = originOf(node.expression, checker) ?? "";
    const traced = LIBRARIES.find((each) => each.origin.test(origin));
    const library: Library | undefined =
      traced ?? (logger && LOGGER_BY_NAME.test(node.expression.getText()) ? LOGGERS[logger] : undefined);
    if (!library || (formatIndex > 0 && !library.optionalFirst)) return [];

    const isTitle = TEST_TITLES.includes(library);
    const lists = isTitle ? rowsOf(node.expression) : [args];
    const values = isTitle ? lists[0] : args.slice(formatIndex + 1);
    if (!values || lists.flat().some(ts.isSpreadElement)) return [];
    return [{ node, library, handedIn: !traced, pieces: piecesOf(format), values, lists }];
  });
}

/** The rows of `each([...])`, if they are written in place: all as arrays, or all as single literals. */
function rowsOf(each: ts.Expression): (readonly ts.Expression[])[] {
  const table = ts.isCallExpression(each) && each.arguments[0] && unwrap(each.arguments[0]);
  if (!table || !ts.isArrayLiteralExpression(table)) return [];
  const rows = table.elements.map(unwrap);
  if (rows.every(ts.isArrayLiteralExpression)) return rows.map(({ elements }) => elements);
  return rows.every(ts.isLiteralExpression) ? rows.map((row) => [row]) : [];
}
