import { memoized, type Analysis } from "../../analysis/analysis.js";
import type { Invocation } from "../../analysis/calls/invocation.js";
import { findMember } from "../../analysis/origins/members.js";
import { originOf } from "../../analysis/origins/origin-of.js";
import { external, type External } from "../../analysis/origins/origin.js";
import type { Callee, Version } from "../../dialects/dialect.js";
import { CALLEES, holdsFor } from "../../dialects/registry.js";
import { winston } from "../../dialects/winston.js";
import { manifestOf, versionOf } from "../../project/manifests.js";
import { AST, keyOf, type Node } from "../../syntax/ast.js";
import { append } from "../../syntax/collections.js";
import type { Source } from "../../syntax/source.js";
import type { Formatter } from "./formatter.js";
import { withOptions } from "./reconfigured.js";
import { winstonFormatter } from "./winston-chain.js";

const calleesByModule = new Map<string, Callee[]>();
for (const callee of CALLEES) for (const module of callee.from) append(calleesByModule, module, callee);

export function libraryFormatter(analysis: Analysis, origin: External): Formatter | undefined {
  const callee = calleeAt(analysis, origin, origin.path) ?? customLevel(analysis, origin);
  if (callee?.dialect === winston) return winstonFormatter(analysis, callee, origin);
  return callee && withOptions(analysis, callee, origin);
}

/** A test runner's `each`, given its table as a tagged template. */
export function formatterOfTagged(analysis: Analysis, { origin }: Invocation): Formatter | undefined {
  if (origin.kind !== "local" || origin.node.type !== AST.TaggedTemplateExpression) return undefined;
  const tag = originOf(analysis, origin.node.tag);
  const formatter = tag.kind === "external" ? libraryFormatter(analysis, { ...tag, path: `${tag.path}()` }) : undefined;
  return formatter?.argumentsIn === "table" ? formatter : undefined;
}

/** The library function that the checker says a callee is declared as. */
export function formatterByType(analysis: Analysis, { callee, origin }: Invocation): Formatter | undefined {
  const declared = analysis.checker?.libraryTypeOf(callee);
  // Tracing has seen how this one was made, and its type says less.
  if (!declared || (origin.kind === "external" && calleeAt(analysis, origin, origin.path))) return undefined;
  return libraryFormatter(analysis, external(declared.module, declared.path, callee));
}

function calleeAt(analysis: Analysis, origin: External, path: string): Callee | undefined {
  return calleesByModule.get(origin.module)?.find((callee) => {
    if (!callee.path.test(path)) return false;
    const { until, addedBy } = callee;
    const source = analysis.sourceOf(origin.calls[0] ?? origin.definition);
    if (addedBy && !manifestOf(source.filename)?.dependencies.has(addedBy)) return false;
    return holdsFor(callee, until && versionsIn(analysis, source)(until.package));
  });
}

const versionsIn = memoized(
  (_analysis, { filename }: Source) => {
    const known = new Map<string, Version | undefined>();
    return (name: string): Version | undefined => {
      if (!known.has(name)) known.set(name, versionOf(filename, name));
      return known.get(name);
    };
  },
  () => () => undefined,
);

/** `pino({ customLevels: { audit: 35 } }).audit` is called as `info` is. */
function customLevel(analysis: Analysis, origin: External): Callee | undefined {
  const [, logger, level] = (origin.calls.length > 0 && /^(.*)\.(\w+)$/.exec(origin.path)) || [];
  if (logger === undefined || level === undefined) return undefined;
  const callee = calleeAt(analysis, origin, `${logger}.info`);
  const key = callee?.levelsOption;
  const isAdded =
    key !== undefined &&
    origin.calls.some((call) => call.arguments.some((options) => adds(analysis, options, key, level)));
  return isAdded ? callee : undefined;
}

function adds(analysis: Analysis, options: Node, key: string, level: string): boolean {
  const object = originOf(analysis, options);
  const member = (holder: typeof object | undefined, name: string): typeof object | undefined =>
    holder?.kind === "local" ? findMember(analysis, holder, name, holder.node) : undefined;
  // Fastify hands its option `logger` to pino.
  const levels = member(object, key) ?? member(member(object, "logger"), key);
  return (
    levels?.kind === "local" &&
    levels.node.type === AST.ObjectExpression &&
    levels.node.properties.some((property) => property.type === AST.Property && keyOf(property) === level)
  );
}
