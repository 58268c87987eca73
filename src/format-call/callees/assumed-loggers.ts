// Loggers that cannot be traced, but that the settings declare, or that `package.json` and the file together imply.
import { memoized, type Analysis } from "../../analysis/analysis.js";
import type { Invocation } from "../../analysis/calls/invocation.js";
import { pathsAfter } from "../../analysis/marks/declared-names.js";
import { isNamedAsLoggingPackage, pathAfterFastifyLogger, splitAtLevel } from "../../analysis/name-guesses.js";
import { armsOf, external, GLOBAL } from "../../analysis/origins/origin.js";
import { ANY_STEP, spellingsOf } from "../../analysis/origins/spellings.js";
import { LOGGERS, type LoggerValue } from "../../dialects/loggers.js";
import { manifestOf, type Manifest } from "../../project/manifests.js";
import { AST, isWrittenText, unwrap, type Node } from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";
import type { Formatter } from "./formatter.js";
import { libraryFormatter } from "./library-formatter.js";

const FASTIFY_LOGGER: LoggerValue = { module: "fastify", path: "<FastifyBaseLogger>" };

/** The libraries whose loggers are called with their fields first, as few others are. */
const FIELDS_FIRST = ["pino", "bunyan"];

function formatterAt(analysis: Analysis, logger: LoggerValue, path: string, callee: Node): Formatter | undefined {
  // A logger's levels all take the same arguments, so one of them stands for `log[level]`.
  const method = path.endsWith(ANY_STEP) ? `${path.slice(0, -ANY_STEP.length)}.info` : path;
  return libraryFormatter(analysis, external(logger.module, logger.path + method, callee));
}

/** By `settings.printf.loggers`. */
export function declaredLogger(analysis: Analysis, invocation: Invocation): Formatter | undefined {
  return analysis.settings.loggers.flatMap((entry) =>
    pathsAfter(analysis, invocation, entry).flatMap(
      (path) => formatterAt(analysis, entry.like, path, invocation.callee) ?? [],
    ),
  )[0];
}

export function impliedLogger(analysis: Analysis, invocation: Invocation): Formatter | undefined {
  const manifest = manifestOf(analysis.sourceOf(invocation.callee).filename);
  return (
    manifest && (impliedByFastify(analysis, invocation, manifest) ?? impliedByFields(analysis, invocation, manifest))
  );
}

function impliedByFastify(
  analysis: Analysis,
  invocation: Invocation,
  { dependencies }: Manifest,
): Formatter | undefined {
  if (!dependencies.has("fastify") || isFromOtherThan("fastify", invocation)) return undefined;
  const path = spellingsOf(analysis, invocation.callee).map(pathAfterFastifyLogger).find(Boolean);
  return path === undefined ? undefined : formatterAt(analysis, FASTIFY_LOGGER, path, invocation.callee);
}

function impliedByFields(analysis: Analysis, invocation: Invocation, manifest: Manifest): Formatter | undefined {
  const library = onlyLibraryOf(analysis, manifest);
  const logger = library && !isFromOtherThan(library, invocation) ? LOGGERS.get(library) : undefined;
  if (!logger) return undefined;
  const { callee } = invocation;
  const split = splitAtLevel(spellingsOf(analysis, callee)[0] ?? "");
  const isSeen =
    split && calledWithFieldsFirst(analysis, analysis.sourceOf(callee)).has(identityOf(analysis, callee, split.logger));
  return isSeen ? formatterAt(analysis, logger, `.${split.level}`, callee) : undefined;
}

/** An Express app's `req.log` is not Fastify's, even in a package that has both. */
function isFromOtherThan(library: string, { origin }: Invocation): boolean {
  return armsOf(origin).some(
    (arm) =>
      arm.kind === "external" &&
      !arm.module.includes(library) &&
      (arm.module !== GLOBAL || arm.path.startsWith(".console")),
  );
}

const onlyLibraryOf = memoized(
  (_analysis, { dependencies }: Manifest): string | undefined => {
    const logging = [...dependencies.keys()].filter(isNamedAsLoggingPackage);
    // `pino-pretty` and `nestjs-pino` come with pino.
    return FIELDS_FIRST.find((library) => dependencies.has(library) && logging.every((name) => name.includes(library)));
  },
  () => undefined,
);

/** Two functions may each have a parameter named `logger`, and be given different ones. */
function identityOf(analysis: Analysis, callee: Node, logger: string): string {
  const [root = ""] = logger.split(/[.(]/);
  const declared = analysis.sourceOf(callee).variableAt(callee, root)?.identifiers[0];
  return `${logger}@${String(declared?.range[0] ?? "")}`;
}

/** Each logger of a call such as `this.logger.info({ job }, "started")`. */
const calledWithFieldsFirst = memoized<Source, ReadonlySet<string>>(
  (analysis, source: Source): ReadonlySet<string> =>
    new Set(
      source.calls.flatMap(({ callee, arguments: [fields, message] }) => {
        const isFieldsFirst = fields?.type === AST.ObjectExpression && message && isWrittenText(unwrap(message));
        const split = isFieldsFirst ? splitAtLevel(spellingsOf(analysis, callee)[0] ?? "") : undefined;
        return split ? identityOf(analysis, callee, split.logger) : [];
      }),
    ),
  () => new Set<string>(),
);
