// What a formatter does can depend on the format that one call gives it.
import type { Analysis } from "../../analysis/analysis.js";
import { argumentsOf, type Invocation } from "../../analysis/calls/invocation.js";
import { debug } from "../../dialects/debug.js";
import { nodeConsole } from "../../dialects/node.js";
import { winston, winstonWithoutSplat } from "../../dialects/winston.js";
import { scan } from "../../format-parser/parse.js";
import { formatTextsOf } from "../arguments/format-text.js";
import { placementOf } from "../arguments/placement.js";
import { withCustomConversions } from "./debug-formatters.js";
import type { Formatter } from "./formatter.js";

export function formatterForCall(analysis: Analysis, formatter: Formatter, invocation: Invocation): Formatter {
  const { dialect, formatIndex, before, ignoredBecause } = formatter;
  const textsAt = (index: number): readonly string[] => {
    const argument = argumentsOf(analysis, invocation).items[index];
    return argument ? formatTextsOf(analysis, formatter, argument).branches.map(({ value }) => value) : [];
  };
  if (dialect.name === debug.name) return withCustomConversions(analysis, formatter, textsAt(formatIndex));
  if (dialect === winston && ignoredBecause && !textsAt(formatIndex).some(hasPlaceholder)) {
    return { ...formatter, dialect: winstonWithoutSplat };
  }
  if (formatter.needsPercent && isPlainMessage(analysis, formatter, invocation)) {
    return { ...formatter, dialect: { ...dialect, surplus: "refused" } };
  }
  // npmlog.info("found %s", name). A wrapper's own first parameter need not be the prefix.
  if (before === "prefix" && invocation.origin.kind !== "local" && textsAt(formatIndex - 1).some(hasPlaceholder)) {
    return { ...formatter, formatIndex: formatIndex - 1, ignoredBecause: "it takes this text for a prefix" };
  }
  return formatter;
}

function isPlainMessage(analysis: Analysis, formatter: Formatter, invocation: Invocation): boolean {
  const { first, format } = placementOf(analysis, formatter, invocation) ?? {};
  const texts = format && !first ? formatTextsOf(analysis, formatter, format).branches : undefined;
  return texts?.every(({ value }) => !value.includes("%")) ?? false;
}

function hasPlaceholder(text: string): boolean {
  const { directives, errors } = scan(text, nodeConsole);
  return directives.length + errors.length > 0;
}
