import type { CallNode, Node } from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";
import type { Analysis } from "../analysis.js";
import type { Words } from "../words.js";
import type { Elements, ValueType } from "./value-type.js";

/** A value of a library, spelled as in `origin.ts`. */
export interface LibraryPath {
  readonly module: string;
  readonly path: string;
}

/** A `PrintfFormat` type or a `@printf` tag. */
export interface FormatMark {
  readonly dialect: string;
  /** The tuple that the format must fit, when the mark names one. */
  readonly tuple?: Elements;
}

/** What a function's declaration says of its parameters. */
export interface Marks {
  readonly format?: FormatMark & { readonly index: number; readonly argumentsInArray: boolean };
  readonly cStrings: readonly number[];
}

/** The linted file and what it imports of the project; the whole project; or its dependencies too. */
export type Reach = "imports" | "project" | "dependencies";

/** All that depends on whether there is a type checker. Without one, it is read from annotations in the file. */
export interface TypeInfo {
  readonly hasChecker: boolean;
  /** The type of an expression that is not itself a literal. */
  typeOf(analysis: Analysis, node: Node): ValueType;
  /** Where an imported name or a property is declared: in the project, or in a library that the project re-exports. */
  declarationOf(node: Node): Node | LibraryPath | undefined;
  /** The library function that the callee's type was declared as. */
  libraryTypeOf(callee: Node): LibraryPath | undefined;
  /** False when the callee's signature rules out that it takes a list of arguments to format. */
  mayBeVariadic(callee: Node): boolean;
  marksOf(analysis: Analysis, call: CallNode): Marks | undefined;
  /** The `PrintfFormat` that the place where `node` stands asks for. */
  expectedFormatAt(analysis: Analysis, node: Node): FormatMark | undefined;
  /** Whether a file within reach has the words. Without a checker, only the linted file is in reach. */
  mentions(words: Words, reach: Reach): boolean;
  /** Whether one of the project's files that have the words may declare `name`. */
  declaresNear(words: Words, name: string): boolean;
  sourceOf(node: Node): Source;
}
