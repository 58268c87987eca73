import { typeOfArgument, type Argument } from "../analysis/calls/invocation.js";
import { isNamedAsErrorLevel } from "../analysis/name-guesses.js";
import { isAlways } from "../analysis/types/value-type.js";
import { ARRAYS } from "../dialects/kinds.js";
import { pino } from "../dialects/pino.js";
import type { FormatCall } from "../format-call/format-call.js";
import { AST, isStringLiteral, keyOf, lastNameOf, unwrap, type TSESTree } from "../syntax/ast.js";
import { errorsIn, likelyTypeOf, mayBeError } from "./likely-type.js";
import { arePlainlyListed, asArgument, hasOwnParentheses, insertAt, type Repair, type SourceCode } from "./repair.js";

/** The keys that pino and bunyan write themselves. A field of that name would be there twice. */
const OWN_KEYS = /^(msg|level|time|pid|hostname|name|v)$/;

interface Field {
  readonly key: string | undefined;
  readonly code: string;
}

/** pino and bunyan take an object or an error before the message, not after it. */
export function moveToFront(sourceCode: SourceCode, call: FormatCall, argument: Argument): Repair | undefined {
  const { analysis, formatter, placement, format, invocation } = call;
  const [previous, last] = invocation?.node.arguments.slice(-2) ?? [];
  if (
    formatter.optionalFirst !== "fields" ||
    !previous ||
    last !== argument.node ||
    format.parent !== invocation?.node
  ) {
    return undefined;
  }
  if (
    !arePlainlyListed(sourceCode, [previous, last]) ||
    hasOwnParentheses(sourceCode, format) ||
    sourceCode.getCommentsInside(last).length > 0
  ) {
    return undefined;
  }

  const repair = (at: number, text: string): Repair => ({
    messageId: "moveToFront",
    edits: [insertAt(at, text), { range: [previous.range[1], last.range[1]], text: "" }],
  });
  // Were it a string, it would take the place of the message.
  const takesErrors = formatter.dialect.name === pino.name || formatter.dialect.surplus === "appended";
  if (!placement.first && takesErrors && isAlways(typeOfArgument(analysis, argument), ["error"])) {
    return repair(format.range[0], `${asArgument(analysis, last)}, `);
  }
  const fields = fieldsFor(call, argument);
  if (!fields?.length || fields.some(({ key = "" }) => OWN_KEYS.test(key))) return undefined;
  const added = fields.map(({ code }) => code).join(", ");
  if (!placement.first) return repair(format.range[0], `{ ${added} }, `);

  const object = unwrap(placement.first.node);
  if (object.type !== AST.ObjectExpression || object.parent !== format.parent) return undefined;
  const taken = new Set(object.properties.map(keyOfProperty));
  if (fields.some(({ key }) => key !== undefined && taken.has(key))) return undefined;
  const at = object.range[0] + 1;
  return repair(at, ` ${added},${/\s/.test(analysis.source.text.charAt(at)) ? "" : " "}`);
}

function keyOfProperty(property: TSESTree.ObjectLiteralElement): string | undefined {
  return property.type === AST.Property ? keyOf(property) : undefined;
}

function field(key: string, code: string): Field {
  return { key, code: key === code ? key : `${key}: ${code}` };
}

/** pino prints an error only under `err`, and there it prints any other value too. */
function fieldsFor({ analysis, formatter, invocation }: FormatCall, argument: Argument): Field[] | undefined {
  const node = unwrap(argument.node);
  const isPino = formatter.dialect.name === pino.name;
  if (node.type === AST.ObjectExpression) {
    const [error, other] = errorsIn(analysis, node);
    const fields = node.properties.map((property) =>
      property === error && property.type === AST.Property
        ? field("err", asArgument(analysis, property.value))
        : { key: keyOfProperty(property), code: analysis.source.textOf(property) },
    );
    return error && (!isPino || other || fields.filter(({ key }) => key === "err").length > 1) ? undefined : fields;
  }
  const type = likelyTypeOf(analysis, argument);
  const code = asArgument(analysis, argument.node);
  if (type ? mayBeError(type) : invocation && isNamedAsErrorLevel(invocation.callee)) {
    return isPino ? [field("err", code)] : undefined;
  }
  if (type?.some(({ kind }) => kind === "function" || kind === "promise" || kind === "symbol")) return undefined;
  const key =
    /^[a-z_$][\w$]*$/i.exec(lastNameOf(node) ?? "")?.[0] ??
    (!type || isAlways(type, ["object", ...ARRAYS]) ? "value" : undefined);
  return key === undefined || key === "__proto__" ? undefined : [field(key, code)];
}

/** `log.error.bind(log, "failed")` becomes a function that logs the error that it gets. */
export function writeOutListener({ analysis, formatter, invocation, format }: FormatCall): Repair | undefined {
  const isPlain = invocation?.written.length === 1 && isStringLiteral(format) && formatter.optionalFirst === "fields";
  if (!isPlain || formatter.dialect.name !== pino.name || invocation.callee.type !== AST.MemberExpression) {
    return undefined;
  }
  const { source } = analysis;
  const callee = source.textOf(invocation.callee);
  const name = /\berr\b/.test(callee) ? "cause" : "err";
  const text = `(${name}) => ${callee}({ ${field("err", name).code} }, ${source.textOf(format)})`;
  return { messageId: "moveToFront", edits: [{ range: invocation.node.range, text }] };
}
