// Every guess that is made from a name. A name proves nothing, so a guess is used only where nothing else tells.
import { lastNameOf, type Node } from "../syntax/ast.js";

type Guess = (reference: Node) => boolean;

/** Tests the last name of a reference: `log` in `this.log`. */
function named(pattern: RegExp): Guess {
  return (reference) => pattern.test(lastNameOf(reference) ?? "");
}

/** `__importDefault(require("pino"))` */
export const isInteropHelper = named(
  /^_*(importDefault|importStar|toESM|toCommonJS|interopRequire(Default|Wildcard)|interop(Default|Namespace)\w*|interop_require_\w+)(\$\d+)?$/,
);

/** `log.error(err, "failed")`: were it a format, it would not be called this. */
export const isNamedAsError = named(/^(e|ex|cause|err(or)?\d*)$|Err(or)?$/);

/** `log.warn("gave up", reason)`: it may well be an error. */
export const isNamedAsFailure = named(/^(reason|failure|exception|rejection|problem|why)$|(Exception|Failure)$/);

/** `log.error("gave up", value)`: so may anything that is logged at this level. */
export const isNamedAsErrorLevel = named(/^(error|fatal)$/);

/** Tests the last word of a name: `id` in `userId` and in `USER_ID`. */
function endsInWord(words: string): Guess {
  const pattern = new RegExp(`(^|_)(${words})$`, "i");
  return (reference) => pattern.test((lastNameOf(reference) ?? "").replace(/([a-z])([A-Z])/g, "$1_$2"));
}

/** `sprintf("saved", fileName)`: a `%s` would print it. */
export const isNamedAsScalar = endsInWord(
  "id|(file|host|path|user)?name|path|file|dir|folder|ur[il]|host|port|key|code|status|count|total|size|index|number|" +
    "message|msg|text|str|title|label|type|kind|version|level|method|stack|ms|seconds|duration|elapsed|[in]",
);

/** `new Error("bad %s", options)`: a template would print `[object Object]`. */
export const isNamedAsRecord = endsInWord(
  "data|opt(ion)?s|config|settings|params|props|payload|obj(ect)?|meta(data)?|info|details|headers|context|ctx|user|record|row",
);

/** `socket.on("error", listener)` */
export function isNamedAsErrorEvent(event: string): boolean {
  return /^(error|uncaughtException|unhandledRejection)$|[a-z]Error$/.test(event);
}

/** `log.info(template, name)` */
export const isNamedAsFormat = named(/f(or)?ma?t(Str(ing)?)?$|template$|pattern$/i);

/** `(message, value) => log.info("Note: " + message, value)` */
export const isNamedAsMessage = named(/^(m(essa|s)ge?|te?xt|str)$/i);

/** `function report(format, args)`, with no type to say that `args` is an array. */
export const isNamedAsArguments = named(/^(arg[sv]|values|params)$/);

/** `sprintf(t("files"), count)`: the text is the author's, though it cannot be read. */
export const isNamedAsTranslator = named(
  /^(_+[nx]{0,2}|\$?tr?|\w*gettext|translate\w*|localize|getMessage|formatMessage)$/i,
);

/** `sprintf(escapePercent(text))` */
export const isNamedAsEscaper = named(/^escape.*(percent|format|printf)/i);

/** `price.toFixed(2)` */
export const isNamedAsDigitMaker = named(
  /^(toFixed|toPrecision|toISOString|getTime|(lastI|i)ndexOf|findIndex|btoa|randomUUID|toHex|toBase64)$/,
);

/** `list.length`, on a value of unknown type. */
export const isNamedAsSize = named(/^(length|size|byteLength)$/);

/** `value.toString()`, on a value of unknown type. */
export const isNamedAsStringMaker = named(/^(toString|toFixed|toISOString|toUpperCase|toLowerCase)$/);

/** `Buffer.from(chunk)`, which may well copy bytes and not encode text. */
export const isNamedAsBytes = named(/buf|bytes|data|array|chunk|view|payload|input|body|^(b|d|src|source)$/i);

/** `parts.push("%s", name)` and `text.replace("%s", name)` take a format and a value, and format nothing. */
export const isNamedAsListOrTextMethod = named(/^(push|unshift|concat|splice|of|Array|replace(All)?|split|set|add)$/);

/** `util.format(...)` or `sprintf(...)`, on a value that could not be traced. */
export const isNamedAsFormatter = named(/format$|printf$/i);

const LEVEL =
  /^(log|trace|silly|debug\d?|verbose|http|info|notice|success|warn(ing)?|err(or)?|crit(ical)?|alert|emerg(ency)?|fatal|\[\])f?$/;
const LOGGER =
  /(^|[^a-zA-Z])(sys|npm)?(log|LOG)(ging|s)?(?![a-zA-Z])|Log(ging)?(?![a-zA-Z])|logger|Logger|LOGGER|^_*([cC]onsole|debug|pino|bunyan|winston)$/;
const LOG_FUNCTION =
  /^[_$#]*((log|debug|logger|debuglog)(_\d+)?|log_?([tT]race|[dD]ebug|[vV]erbose|[iI]nfo|[wW]arn(ing)?|[eE]rror)|debug[A-Z_]\w*|(?!get|set|create|make|enable|git)[a-z]+(Debug|Log))$/;
/** Steps that lead from a logger to a logger: `log_1.default.child().info`. */
const KEEPS_LOGGER = /^(default|child|extend|scope|withTag|get|instance|getInstance)$/;

/** Splits a spelling such as `this.log.child().info` into its logger and its level, if it ends in a level. */
export function splitAtLevel(spelling: string): { logger: string; level: string } | undefined {
  const dot = spelling.lastIndexOf(".");
  const level = spelling.slice(dot + 1);
  return dot > 0 && LEVEL.test(level) ? { logger: spelling.slice(0, dot), level } : undefined;
}

function lastTellingName(spelling: string): string {
  return (
    spelling
      .replaceAll("()", "")
      .split(".")
      .findLast((name) => !KEEPS_LOGGER.test(name)) ?? ""
  );
}

/** `request.server.logger.error` or `debug`, but not `dialog.error`. */
export function isSpelledAsLogger(spelling: string): boolean {
  const split = splitAtLevel(spelling);
  if (
    split?.logger
      .replaceAll("()", "")
      .split(".")
      .some((name) => LOGGER.test(name))
  ) {
    return true;
  }
  return !spelling.endsWith("()") && LOG_FUNCTION.test(lastTellingName(spelling));
}

/** What follows the logger in `request.log.error`, for the names that Fastify's own documentation uses. */
export function pathAfterFastifyLogger(spelling: string): string | undefined {
  return /^(?:this\.)?_?(?:fastify|app|request|req|reply)\.log(\..*)$/.exec(spelling)?.[1];
}

/** A dependency such as `tslog` or `@acme/logger`, whose loggers may be the ones that are handed around. */
export function isNamedAsLoggingPackage(name: string): boolean {
  return /(^|[-/])(\w*log(ger|ging|level|4js|tape)?|winston|bunyan|bole|consola|signale|roarr|tracer|pino)(-|\/|$)/.test(
    name,
  );
}
