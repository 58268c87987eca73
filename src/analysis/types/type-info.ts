import type { CallNode, Node } from "../../syntax/ast.js";
import type { Analysis } from "../analysis.js";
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

/** What a type checker adds to the annotations. It knows nothing of a file that was read from disk. */
export interface Checker {
  /** The type of an expression that is not itself a literal. */
  typeOf(analysis: Analysis, node: Node): ValueType;
  /** Where a name or a property is declared: in the project, or in a library that the project re-exports. */
  declarationOf(node: Node): Node | LibraryPath | undefined;
  /** The library function that the callee's type was declared as. */
  libraryTypeOf(callee: Node): LibraryPath | undefined;
  marksOf(call: CallNode): Marks | undefined;
  /** The `PrintfFormat` that the place where `node` stands asks for. */
  expectedFormatAt(node: Node): FormatMark | undefined;
}
