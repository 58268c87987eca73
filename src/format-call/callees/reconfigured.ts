// Options that make a library read its arguments another way, such as pino's `logMethod` hook.
import { memoized, type Analysis } from "../../analysis/analysis.js";
import { findMember } from "../../analysis/origins/members.js";
import { definitionOf, originOf } from "../../analysis/origins/origin-of.js";
import { armsOf, globalName, type Arm, type External, type Origin } from "../../analysis/origins/origin.js";
import { projectSearch, type Presence } from "../../analysis/project-search.js";
import { textsOf } from "../../analysis/text/texts-of.js";
import type { Callee, Option } from "../../dialects/dialect.js";
import { LOGGERS } from "../../dialects/loggers.js";
import { dialectOfPackage } from "../../dialects/registry.js";
import { manifestOf } from "../../project/manifests.js";
import { AST, isCall, isStringLiteral, keyOf, lastNameOf, type Node, type TSESTree } from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";
import type { Formatter } from "./formatter.js";
import { isKeptToItself } from "./private-logger.js";

/** Undefined where an option leaves it unknown how the callee formats. */
export function withOptions(analysis: Analysis, callee: Callee, origin: External): Formatter | undefined {
  const given = callee.reconfiguredBy?.filter(
    (option) => isGivenTo(analysis, callee, option, origin) ?? isGivenInPackage(analysis, callee, option),
  );
  const [first] = given ?? [];
  if (!first) return callee;
  return first.dialect && given?.length === 1 ? { ...callee, dialect: first.dialect } : undefined;
}

/** Undefined unless the options are in plain sight: then any file of the package could have given it. */
function isGivenTo(analysis: Analysis, callee: Callee, option: Option, { calls, path }: External): boolean | undefined {
  if (option.method) return undefined;
  const answers = calls.map((call) => call.arguments.map((options) => isGivenIn(analysis, callee, option, options)));
  if (answers.flat().includes(true)) return true;
  // The first call in `<Logger>.child()` does not make the logger, nor does that in `express().get{0}.log`.
  const [creation] = callee.addedBy !== undefined || /^[^(]*[<{]/.test(path) ? [] : answers;
  return creation && (creation.length === 0 ? false : creation[0]);
}

function isGivenIn(analysis: Analysis, callee: Callee, option: Option, options: Node, depth = 0): boolean | undefined {
  const object = originOf(analysis, options);
  if (object.kind !== "local") return undefined;
  if (object.node.type !== AST.ObjectExpression) return object.node.type === AST.Literal ? false : undefined;
  const properties = propertiesOf(analysis, object.node);
  const value = properties.get(option.key);
  if (value) return counts(analysis, callee, option, value);
  // A spread or an assignment may add it.
  const mayHave = (key: string): boolean => findMember(analysis, object, key, object.node) !== undefined;
  const { under = [] } = option;
  const inner = (depth < under.length ? under : []).map((key) => {
    const nested = properties.get(key);
    return nested ? isGivenIn(analysis, callee, option, nested, depth + 1) : mayHave(key) ? undefined : false;
  });
  if (inner.includes(true)) return true;
  return inner.includes(undefined) || mayHave(option.key) ? undefined : false;
}

const propertiesOf = memoized(
  (_analysis, { properties }: TSESTree.ObjectExpression): ReadonlyMap<string | undefined, Node> =>
    new Map(properties.flatMap((entry) => (entry.type === AST.Property ? [[keyOf(entry), entry.value] as const] : []))),
  () => new Map(),
);

function counts(analysis: Analysis, callee: Callee, { value: wanted }: Option, value: Node): boolean {
  if (!wanted) return true;
  if (wanted === "percent") return textsOf(analysis, value).branches.some((text) => text.value.includes("%"));
  if (typeof wanted === "object") return lacksAll(definitionOf(analysis, value), wanted.without);
  return armsOf(originOf(analysis, value)).some((arm) =>
    wanted === "other-logger" ? isOtherLogger(analysis, callee, arm) : !mayBeOwnLogger(analysis, callee, arm),
  );
}

function lacksAll(object: Node, keys: readonly string[]): boolean {
  const isOn = (entry: TSESTree.ObjectLiteralElement): boolean =>
    entry.type === AST.Property &&
    keys.includes(keyOf(entry) ?? "") &&
    !(entry.value.type === AST.Literal && !entry.value.value);
  return object.type !== AST.ObjectExpression || !object.properties.some(isOn);
}

function speaksLike({ dialect }: Callee, module: string): boolean {
  return dialectOfPackage(module, () => undefined)?.name === dialect.name;
}

function isOtherLogger(analysis: Analysis, callee: Callee, arm: Arm): boolean {
  if (arm.kind === "external") {
    return globalName(arm) === "console" || (LOGGERS.has(arm.module) && !speaksLike(callee, arm.module));
  }
  const child: Origin | undefined = "node" in arm ? findMember(analysis, arm, "child", arm.node) : undefined;
  return child?.kind === "local";
}

function mayBeOwnLogger(analysis: Analysis, callee: Callee, arm: Arm): boolean {
  return arm.kind === "external"
    ? speaksLike(callee, arm.module)
    : arm.kind === "opaque" && dependsOn(analysis, callee);
}

/** A package that hands Fastify a logger, and depends on pino, hands it pino's. */
function dependsOn({ source }: Analysis, { library }: Callee): boolean {
  return manifestOf(source.filename)?.dependencies.has(library) ?? false;
}

const searches = new Map<Option, (analysis: Analysis) => Presence>();

function isGivenInPackage(analysis: Analysis, callee: Callee, option: Option): boolean {
  if (option.value === "other-logger" || (option.value === "not-own-logger" && dependsOn(analysis, callee))) {
    return false;
  }
  const search =
    searches.get(option) ??
    projectSearch({
      extent: "package",
      sign: new RegExp(`^(?=[^]*${option.beside ?? ""})[^]*\\b${option.key}\\b`),
      isIn: (source) => sets(source, option),
    });
  searches.set(option, search);
  return search(analysis) === "present";
}

function sets(source: Source, { key, method, beside, value: wanted }: Option): boolean {
  const values = method ? [] : source.writesTo(key).map(({ value }) => value);
  let isBeside = beside === undefined;
  source.walk((node, { parent: holder }) => {
    isBeside ||= isStringLiteral(node) && node.value.split("/")[0] === beside;
    if (node.type !== AST.Property || keyOf(node) !== key || isKeptToItself(source, node)) return;
    if (method === undefined || (holder && isCall(holder) && lastNameOf(holder.callee) === method)) {
      values.push(node.value);
    }
  });
  const isWanted = (value: Node | undefined): boolean => {
    if (wanted === "percent") return value !== undefined && hasPercent(value);
    return typeof wanted === "object" && value ? lacksAll(value, wanted.without) : true;
  };
  return isBeside && values.some(isWanted);
}

function hasPercent(text: Node): boolean {
  if (text.type === AST.TemplateLiteral) return text.quasis.some(({ value }) => value.raw.includes("%"));
  return isStringLiteral(text) && text.value.includes("%");
}
