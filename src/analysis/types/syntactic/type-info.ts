import type { Source } from "../../../syntax/source.js";
import { expectedFormatAt } from "../../marks/from-annotations.js";
import type { Words } from "../../words.js";
import type { TypeInfo } from "../type-info.js";
import { typeOfExpression } from "./expression-type.js";

const nothing = (): undefined => undefined;

export function untypedInfo(source: Source): TypeInfo {
  const mentioned = new Map<Words, boolean>();
  return {
    hasChecker: false,
    typeOf: typeOfExpression,
    declarationOf: nothing,
    libraryTypeOf: nothing,
    mayBeVariadic: () => true,
    marksOf: nothing,
    expectedFormatAt,
    mentions(words) {
      const found = mentioned.get(words) ?? words.test(source.text);
      mentioned.set(words, found);
      return found;
    },
    declaresNear: () => false,
    sourceOf: () => source,
  };
}
