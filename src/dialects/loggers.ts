/** A logger of a library, as `analysis/origins/origin.ts` spells it. Its methods and children follow the path. */
export interface LoggerValue {
  readonly module: string;
  readonly path: string;
}

/** What `like` can name in `settings.printf.loggers`. */
export const LOGGERS: ReadonlyMap<string, LoggerValue> = new Map([
  ["pino", { module: "pino", path: "<Logger>" }],
  ["bunyan", { module: "bunyan", path: "<Logger>" }],
  ["log4js", { module: "log4js", path: "<Logger>" }],
  ["winston", { module: "winston", path: "<Logger>" }],
  ["debug", { module: "debug", path: "<Debugger>" }],
  ["console", { module: "console", path: "<Console>" }],
]);
