import type ts from "typescript";
import { type Invocation, damageOf, works } from "./damage.js";
import type { FormatCall } from "./find-calls.js";
import { CONVERSION, textOf } from "./format-text.js";
import { CONSOLE, TEST_TITLES } from "./libraries.js";
import { applyEdits, type BreakKind, type Edit, type Mutant } from "./mutant.js";
import { shuffle } from "./shuffle.js";
import { ANY_TEXT, EXTRA_ARGUMENT, standInsFor, type StandIn } from "./stand-ins.js";

/** An edit of the source, and the same edit of the call that the real library is given. */
interface Change {
  readonly kind: BreakKind;
  readonly edits: readonly Edit[];
  readonly format?: string;
  readonly changeArguments?: (standIns: readonly StandIn[]) => readonly StandIn[];
}

/** The two that nearly every dialect has, and letters that none or only some have. */
const NEW_LETTERS = { "change a conversion": ["s", "d"], "mistype a conversion": ["S", "u", "v", "z"] };

/** At most one mutant of each kind: a change is drawn first, and kept only if it harms the call. */
export function formatMutants(call: FormatCall, checker: ts.TypeChecker, seed: string): Mutant[] {
  const { node, library } = call;
  const format = textOf(call.pieces);
  const originals = standInsFor(call.values, checker)
    .map((standIns) => ({ format, standIns }))
    .filter((original) => works(library, original));

  const changes = [
    dropArgument(call),
    addArgument(call),
    replaceLetter(call, "change a conversion", seed),
    replaceLetter(call, "mistype a conversion", seed),
  ];
  return changes.flatMap((change) => {
    if (!change) return [];
    const damageTo = (before: Invocation): string | undefined =>
      damageOf(library, before, {
        format: change.format ?? format,
        standIns: change.changeArguments?.(before.standIns) ?? before.standIns,
      });
    const damages = originals.map(damageTo);
    const [damage] = damages;
    if (damage === undefined || damages.includes(undefined)) return [];

    const place = { file: node.getSourceFile().fileName, start: node.getStart(), end: node.end };
    const { kind, edits } = change;
    const sparesDigits = originals
      .map(withDigits)
      .some((before) => works(library, before) && damageTo(before) === undefined);
    return [{ ...place, dialect: library.dialect, kind, edits, damage, group: groupOf(call, kind, sparesDigits) }];
  });
}

/** The same call with digits in each string of unknown content. */
function withDigits({ format, standIns }: Invocation): Invocation {
  return { format, standIns: standIns.map((standIn) => (standIn === ANY_TEXT ? ["65", "90"] : standIn)) };
}

function groupOf({ library, values, handedIn }: FormatCall, kind: BreakKind, sparesDigits: boolean): Mutant["group"] {
  if (sparesDigits) return "depends on the text";
  if (handedIn) return "handed-in logger";
  return library === CONSOLE && kind === "drop an argument" && values.length === 1 ? "lone console string" : "traced";
}

function dropArgument({ values, lists }: FormatCall): Change | undefined {
  const edits = lists.flatMap((list) => {
    const [kept, dropped] = list.slice(-2);
    return kept && dropped ? [{ start: kept.end, end: dropped.end, text: "" }] : [];
  });
  if (values.length === 0 || edits.length < lists.length) return undefined;
  return { kind: "drop an argument", edits, changeArguments: (standIns) => standIns.slice(0, -1) };
}

function addArgument({ library, values }: FormatCall): Change | undefined {
  const last = values.at(-1);
  if (!last || TEST_TITLES.includes(library)) return undefined;
  return {
    kind: "add an argument",
    edits: [{ start: last.end, end: last.end, text: `, ${EXTRA_ARGUMENT.source}` }],
    changeArguments: (standIns) => [...standIns, EXTRA_ARGUMENT.standIn],
  };
}

function replaceLetter({ node, pieces }: FormatCall, kind: keyof typeof NEW_LETTERS, seed: string): Change | undefined {
  const letterOffsets = (text: string): number[] =>
    [...text.matchAll(CONVERSION)].map((match) => match.index + match[0].length - 1);

  const choices = pieces.flatMap((piece) => {
    if (!piece.literal) return [];
    const start = piece.literal.getStart();
    const inSource = letterOffsets(piece.literal.getText());
    const inText = letterOffsets(piece.text);
    // An escape can hide a conversion from one of the two searches, and then they cannot be paired.
    if (inSource.length !== inText.length) return [];

    return inText.flatMap((offset, index) =>
      NEW_LETTERS[kind]
        .filter((letter) => letter !== piece.text[offset])
        .map((letter) => {
          const at = (position: number): Edit => ({ start: position, end: position + 1, text: letter });
          const text = applyEdits(piece.text, [at(offset)]);
          const format = textOf(pieces.map((each) => (each === piece ? { text } : each)));
          return { kind, edits: [at(start + (inSource[index] ?? 0))], format };
        }),
    );
  });
  return shuffle(choices, seed, ({ format }) => `${String(node.pos)} ${format}`)[0];
}
