import type { Source } from "../source.js";
import type { TypeInfo } from "../type-info.js";
import type { Words } from "../words.js";
import { typeOfExpression } from "./expression-type.js";
import { expectedFormatAt } from "./marks.js";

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
