// Every guess that is made from a name. A name proves nothing, so a guess is used only where nothing else tells.
import { AST, lastNameOf, type Node } from "../syntax/ast.js";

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

/** `log.error(error.message, error)`: it is text, and no format. */
export const isNamedAsErrorMessage: Guess = (reference) =>
  reference.type === AST.MemberExpression && lastNameOf(reference) === "message" && isNamedAsError(reference.object);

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

/** `log.info(GREETING + "!", name)`, where the file does not declare it. */
export const isNamedAsConstant = named(/^_*[A-Z]/);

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

/** `log.info` or `debug`, by the last name alone. */
export const isNamedAsLogMethod: Guess = (callee) => named(LEVEL)(callee) || named(LOG_FUNCTION)(callee);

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

/** `encode(text + NUL)` and `assertTerminated(text)`, where the value or the function is out of sight. */
export const isNamedAsTerminator = named(
  /^NULL?(_|$)|[Nn]ul(?![a-z])|[Tt]erminat(or|e|ed(_?([Tt]ext|[Ss]tr(ing)?))?)$/,
);

/** The names of functions that make a C string: `cstr`, `toCString`, `encode_c_string`, `toC`, `nulTerminated`. */
export const C_STRING_MAKER =
  /\b(?:(?:to|as|make|new|create|encode|alloc|get|str(?:ing)?(?:To|_to|2))_?)?[cC]_?[sS]tr(?:ing)?(?:_?(?:[bB]uf(?:fer)?|[bB]ytes|[pP]tr|[pP]ointer))?\b|\btoC\b|\b(?:to)?(?:[nN]ull?|[zZ]ero)Terminated?\b/;

/** `const cstr = (text) => encoder.encode(text)` */
export const isNamedAsCStringMaker = named(C_STRING_MAKER);

/** `const utf8 = (text) => encoder.encode(text)`, which is not meant to add a NUL. */
export const isNamedAsEncoder = named(/enc|utf_?8|bytes|buf|u(int)?8/i);

/** The names of functions that give memory: `malloc`, `webui_malloc`, `CoTaskMemAlloc`, `create_buffer`. */
export const ALLOCATOR = /(?<![rRdD]e)[aA]lloc|[rR]eserve\b|\b__new\b|(?:create|new|make)_?[bB]uf/;

/** `wasm.alloc(size)` */
export const isNamedAsAllocator = named(ALLOCATOR);

/** `wasm.malloc(size)`. A function with any other name may tell the module how long the text is. */
export const isNamedAsMalloc = named(/malloc$/i);

/** `calloc(size, 1)`, `g_malloc0(size)` */
export const isNamedAsZeroingAllocator = named(/(?<![a-z])[cz]alloc|alloc0|zero/i);

/** `Module.HEAPU8` */
export const isNamedAsHeap = named(/^HEAP/);

/** `Buffer.from(path)`, which surely encodes text. */
export const isNamedAsText = named(/(text|str(ing)?|name|path|title|label|url|sql|query|html|json|script|command)$/i);

/** `encode(crypto.randomUUID())`: C knows how long it is. */
export const isNamedAsFixedSize = named(/uuid|guid|digest|hash|nonce|^(iv|salt)$/i);

/** `isAscii(text)` */
export const isNamedAsAsciiTest = named(/ascii/i);

/** `int write(int fd, const void *bytes, int count)` */
export function isNameOfLength(name: string): boolean {
  return /len|size|count|bytes|^(n|nb|sz|cb|cch|num)([A-Z_]|$)/i.test(name);
}

/** `draw(encode(text), x, y)` */
export const isNamedAsOtherThanLength = named(
  /^#?[xyz]\d?$|(flags?|mode|options?|kind|type|style|colou?r|width|height|weight|port|level|timeout|handle|status|line|column|cols|rows)$/i,
);

/** `note_free` and `note_free_string`, but not `get_free_port` or `note_free_cache`. */
export function isNameOfFree(name: string): boolean {
  return (
    /((^|_)(free|dealloc(ate)?)|Free)(_?([cC]_?)?([sS]tr(ing)?|[mM]em(ory)?|[pP]tr))?$|^free(C?Str(ing)?|Memory)$/.test(
      name,
    ) && !/(^|_)(is|get|has|num|count)(_|[A-Z])/.test(name)
  );
}

/** `note_release` and `free_note`: it frees a string if the project gives it one that it has read. */
export function isNameOfRelease(name: string): boolean {
  return /free|release|destroy|dispose|dealloc|(delete|drop)_?(c_?)?str/i.test(name);
}

/** `destroy_window(title)`, which may take a name and free something else. */
export function isNameOfReleaseByName(name: string): boolean {
  return /(release|destroy|dispose)_?(?!(c_?)?str|buf|mem|ptr|result|text)[a-z]/i.test(name);
}

/** `fail("no memory")`, which may never return. */
export const isNamedAsExit = named(/exit|abort|fail|throw|raise|die|panic|fatal|unreachable|bail/i);

/** `assert(text.endsWith("\0"))` */
export const isNamedAsAssertion = named(/^(assert|ok|invariant)$/);

/** `MessageBoxW` takes UTF-16, whatever its binding declares. */
export function isNameOfWideFunction(name: string): boolean {
  return /[a-z\d]W$/.test(name);
}
