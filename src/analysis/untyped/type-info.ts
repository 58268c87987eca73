import type { Source } from "../source.js";
import type { TypeInfo } from "../type-info.js";
import { typeOfExpression } from "./expression-type.js";
import { expectedFormatAt } from "./marks.js";

const nothing = (): undefined => undefined;

export function untypedInfo(source: Source): TypeInfo {
  const mentioned = new Map<RegExp, boolean>();
  return {
    hasChecker: false,
    typeOf: typeOfExpression,
    declarationOf: nothing,
    libraryTypeOf: nothing,
    mayBeVariadic: () => true,
    marksOf: nothing,
    expectedFormatAt,
    mentions(pattern) {
      const found = mentioned.get(pattern) ?? pattern.test(source.text);
      mentioned.set(pattern, found);
      return found;
    },
    mentionsNear: () => false,
    sourceOf: () => source,
  };
}
