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
