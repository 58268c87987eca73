import type { Dialect } from "../dialects/dialect.js";
import { LOGGERS, type LoggerValue } from "../dialects/loggers.js";
import { describeUnknownDialect, DIALECTS } from "../dialects/registry.js";

export interface Named {
  /** The callee as it is written or exported, such as `log.info`. */
  readonly name: string;
  readonly from?: string;
  /** Where the entry stands in the config, for a message about it. */
  readonly key: string;
}

export interface Settings {
  readonly functions: readonly (Named & { readonly dialect: Dialect; readonly formatIndex: number })[];
  readonly cStrings: readonly (Named & { readonly parameters: readonly number[] })[];
  readonly loggers: readonly (Named & { readonly like: LoggerValue })[];
  readonly followImports: boolean;
  /** Whether the shortcut in `relevance.ts` is on. */
  readonly gate: boolean;
}

const NO_SETTINGS: Settings = { functions: [], cStrings: [], loggers: [], followImports: true, gate: true };
const checked = new WeakMap<object, Settings>();

/** Checks `settings.printf`, and throws an error that names the first bad key. */
export function readSettings(value: unknown): Settings {
  if (value === undefined) return NO_SETTINGS;
  const settings = record(value, "settings.printf", ["functions", "loggers", "cStrings", "followImports", "gate"]);
  const result = checked.get(settings) ?? {
    functions: list(settings.functions ?? [], "settings.printf.functions", readFunction),
    cStrings: list(settings.cStrings ?? [], "settings.printf.cStrings", readCString),
    loggers: list(settings.loggers ?? [], "settings.printf.loggers", readLogger),
    followImports: flag(settings.followImports ?? true, "settings.printf.followImports"),
    gate: flag(settings.gate ?? true, "settings.printf.gate"),
  };
  checked.set(settings, result);
  return result;
}

function readFunction(value: unknown, key: string): Settings["functions"][number] {
  const entry = record(value, key, ["name", "from", "dialect", "formatIndex"]);
  const named = readNamed(entry, key);
  const dialect = typeof entry.dialect === "string" ? DIALECTS.get(entry.dialect) : undefined;
  if (!dialect) fail(`${key}.dialect: ${describeUnknownDialect(entry.dialect)}`);
  return { ...named, dialect, formatIndex: index(entry.formatIndex ?? 0, `${key}.formatIndex`) };
}

function readLogger(value: unknown, key: string): Settings["loggers"][number] {
  const entry = record(value, key, ["name", "from", "like"]);
  const named = readNamed(entry, key);
  const like = typeof entry.like === "string" ? LOGGERS.get(entry.like) : undefined;
  if (!like) mustBe(`${key}.like`, `one of ${[...LOGGERS.keys()].join(", ")}`, entry.like);
  return { ...named, like };
}

function readCString(value: unknown, key: string): Settings["cStrings"][number] {
  const entry = record(value, key, ["name", "from", "parameters"]);
  return { ...readNamed(entry, key), parameters: list(entry.parameters, `${key}.parameters`, index) };
}

function readNamed({ name, from }: Record<string, unknown>, key: string): Named {
  if (typeof name !== "string" || !/^[^\s.()]+(\.[^\s.()]+|\(\))*$/.test(name)) {
    mustBe(`${key}.name`, 'a name such as "trace" or "log.info"', name);
  }
  if (from === undefined) return { name, key };
  if (typeof from !== "string" || !from) mustBe(`${key}.from`, 'a module such as "./logger.js"', from);
  return { name, from, key };
}

function record(value: unknown, key: string, allowed: readonly string[]): Record<string, unknown> {
  const keys = allowed.join(", ");
  if (typeof value !== "object" || !value || Array.isArray(value)) {
    mustBe(key, `an object with the keys ${keys}`, value);
  }
  const unknown = Object.keys(value).find((name) => !allowed.includes(name));
  if (unknown !== undefined) fail(`${key}.${unknown} is not a setting. The keys are ${keys}.`);
  return value as Record<string, unknown>;
}

function list<Item>(value: unknown, key: string, read: (item: unknown, key: string) => Item): Item[] {
  if (!Array.isArray(value)) mustBe(key, "an array", value);
  return value.map((item, at) => read(item, `${key}[${String(at)}]`));
}

function flag(value: unknown, key: string): boolean {
  if (typeof value !== "boolean") mustBe(key, "true or false", value);
  return value;
}

function index(value: unknown, key: string): number {
  if (typeof value !== "number" || !Number.isInteger(value) || value < 0) {
    mustBe(key, "a whole number from 0 up", value);
  }
  return value;
}

function mustBe(key: string, wanted: string, value: unknown): never {
  const kind = Array.isArray(value) ? "an array" : `a value of type ${typeof value}`;
  const shown = typeof value === "string" ? `"${value}"` : Object(value) === value ? kind : String(value);
  return fail(`${key} must be ${wanted}, not ${shown}.`);
}

function fail(message: string): never {
  throw new Error(`eslint-plugin-printf: ${message}`);
}
