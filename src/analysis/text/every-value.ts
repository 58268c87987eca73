import { AST, type Node } from "../../syntax/ast.js";
import type { Variable } from "../../syntax/source.js";
import { memoized, type Analysis } from "../analysis.js";
import { valuesGivenTo } from "../origins/variables.js";

type Test = (analysis: Analysis, node: Node) => boolean;

/** Makes a query of whether a name is given values and each passes `test`, worked out once for each variable. */
export function everyValueGiven(test: Test, inCycle: boolean): Test {
  const query = memoized(
    (analysis, { identifiers: [name] }: Variable) => {
      const values = name ? valuesGivenTo(analysis, name) : [];
      return values.length > 0 && values.every((value) => test(analysis, value));
    },
    () => inCycle,
  );
  return (analysis, node) => {
    const variable = node.type === AST.Identifier ? analysis.variableOf(node) : undefined;
    return variable !== undefined && query(analysis, variable);
  };
}
