import { ArgumentCursor } from "./argument-cursor.js";
import { checkDirectives } from "./check-directives.js";
import { diagnose, type Diagnosis } from "./diagnose.js";
import type { Effect, Grammar } from "./grammar.js";
import type { Directive, FormatError, ParsedFormat, Span } from "./parsed-format.js";
import { matchAt, readDirective, type WrittenDirective } from "./read-directive.js";
import { skeletonOf } from "./skeleton.js";

/** A parsed format before its skeleton is spelled out, which only a message needs. */
export type Scan = Omit<ParsedFormat, "skeleton">;

const NO_PARTS = { position: "", name: "", flags: "", width: "", precision: "", length: "" };

const byStart = (left: Span, right: Span): number => left.start - right.start;

export function parse(text: string, grammar: Grammar): ParsedFormat {
  const scanned = scan(text, grammar);
  return { skeleton: skeletonOf(scanned.directives), ...scanned };
}

export function scan(text: string, grammar: Grammar): Scan {
  const cursor = new ArgumentCursor(grammar);
  const directives: Directive[] = [];
  const escapes: Span[] = [];
  const unread: Diagnosis[] = [];
  const span = (start: number, end: number): Span => ({ start, end, text: text.slice(start, end) });

  for (let start = text.indexOf("%"), end: number; start !== -1; start = text.indexOf("%", end)) {
    end = start + 1;
    if (grammar.backslashEscapesPercent && text[start - 1] === "\\") {
      escapes.push(span(start - 1, end));
      continue;
    }
    const written = readKnown(text, start, grammar);
    if (!written) {
      unread.push(diagnose(text, start, grammar));
      if (grammar.unknown === "uses-argument") cursor.skip();
      continue;
    }
    end = written.end;
    if (isEscape(written, start, grammar)) escapes.push(span(start, end));
    else directives.push(Object.assign(written, span(start, end), cursor.takeFor(written)));
  }

  const errors = checkDirectives(directives, grammar);
  const strays: Span[] = [];
  for (const { looksLikeConversion, ...diagnosis } of unread) {
    const effect = effectAt(text, diagnosis.start, grammar, { directives, escapes });
    if (effect === "printed" && !looksLikeConversion) strays.push(span(diagnosis.start, diagnosis.end));
    else errors.push({ ...diagnosis, effect });
  }
  if (grammar.variables) {
    for (const variable of variablesIn(text, grammar.variables)) directives.push(variable);
    directives.sort(byStart);
  }
  errors.sort(byStart);
  return {
    directives,
    errors: grammar.catchesErrors ? errors.map(caught) : errors,
    strays,
    escapes,
    argumentCount: cursor.needed,
  };
}

function caught(error: FormatError): FormatError {
  return error.effect === "throws" ? { ...error, effect: "gives-up" } : error;
}

function isEscape({ conversion, end }: WrittenDirective, start: number, grammar: Grammar): boolean {
  return conversion === "%" && (end === start + 2 || grammar.percentTakesParts === true);
}

/** Reads the directive or escaped percent sign at `start`, if the grammar has it. */
function readKnown(text: string, start: number, grammar: Grammar): WrittenDirective | undefined {
  const next = text.charAt(start + 1);
  if (next === "%") return grammar.hasNoEscape ? undefined : { ...NO_PARTS, conversion: next, end: start + 2 };
  const written = readDirective(text, start, grammar);
  if (isEscape(written, start, grammar)) return written;
  const syntax = grammar.conversions[written.conversion];
  if (!syntax?.tail) return syntax && written;
  const tail = matchAt(syntax.tail, text, written.end);
  return tail ? { ...written, end: written.end + tail.length } : undefined;
}

function effectAt(text: string, start: number, grammar: Grammar, read: Pick<Scan, "directives" | "escapes">): Effect {
  const precedes = (spans: readonly Span[]): boolean => start < (spans.at(-1)?.start ?? -1);
  if (grammar.unfinished && !readDirective(text, start, grammar).conversion) return grammar.unfinished;
  if (grammar.unknownBeforeConversion && (precedes(read.directives) || precedes(read.escapes))) {
    return grammar.unknownBeforeConversion;
  }
  // An argument used up after the last conversion shifts nothing.
  return grammar.unknown === "uses-argument" && !precedes(read.directives) ? "printed" : grammar.unknown;
}

function variablesIn(text: string, pattern: RegExp): Directive[] {
  return [...text.matchAll(pattern)].map(({ 0: variable, 1: path = "", index: start }) => ({
    start,
    end: start + variable.length,
    text: variable,
    conversion: "$",
    argument: 0,
    starArguments: [],
    keys: path.split("."),
    ...NO_PARTS,
  }));
}
