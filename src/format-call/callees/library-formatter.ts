import type { Analysis } from "../../analysis/analysis.js";
import type { Invocation } from "../../analysis/calls/invocation.js";
import { external, type External } from "../../analysis/origins/origin.js";
import type { Callee } from "../../dialects/dialect.js";
import { CALLEES } from "../../dialects/registry.js";
import { winston } from "../../dialects/winston.js";
import { append } from "../../syntax/collections.js";
import type { Formatter } from "./formatter.js";
import { isReconfigured } from "./reconfigured.js";
import { winstonFormatter } from "./winston-chain.js";

const calleesByModule = new Map<string, Callee[]>();
for (const callee of CALLEES) for (const module of callee.from) append(calleesByModule, module, callee);

export function libraryFormatter(analysis: Analysis, origin: External): Formatter | undefined {
  const callee = calleesByModule.get(origin.module)?.find(({ path }) => path.test(origin.path));
  if (!callee || isReconfigured(analysis, callee, origin)) return undefined;
  return callee.dialect === winston ? winstonFormatter(analysis, callee, origin) : callee;
}

/** The library function that the checker says a callee is declared as. */
export function formatterByType(analysis: Analysis, { callee }: Invocation): Formatter | undefined {
  const declared = analysis.checker?.libraryTypeOf(callee);
  return declared && libraryFormatter(analysis, external(declared.module, declared.path, callee));
}
