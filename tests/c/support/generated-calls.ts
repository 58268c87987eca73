import fc from "fast-check";

/** A type that C and koffi spell alike. */
export type TypeName = string;

/** A conversion as written, with the types that are passed for it: those for its stars, then the value's. */
export interface Piece {
  readonly position?: string;
  readonly flags?: string;
  readonly width?: string;
  readonly precision?: string;
  readonly length?: string;
  readonly conversion: string;
  readonly types: readonly TypeName[];
}

export interface Call {
  readonly callee: "printf" | "scanf";
  readonly pieces: readonly Piece[];
}

const words = (text: string): string[] => text.split("|");

const SCALARS = words(
  "bool|char|int8_t|uint8_t|short|unsigned short|int|unsigned int|wchar_t|long|unsigned long|long long|" +
    "unsigned long long|int64_t|uint64_t|size_t|intptr_t|float|double",
);
const POINTERS = [
  ...SCALARS.filter((type) => type !== "bool"),
  "void",
  "const char",
  "const int",
  "char *",
  "void *",
].map((type) => `${type} *`);
const TYPES = [...SCALARS, ...POINTERS];

// Leaves out what gcc versions disagree on: "%b", "%#m" and the "w32" lengths.
const CONVERSIONS = {
  printf: words("d|i|u|o|x|X|f|F|e|E|g|G|a|A|c|C|s|S|p|n|m|y"),
  scanf: words("d|i|u|o|x|X|f|F|e|E|g|G|a|A|c|C|s|S|p|n|[a-z]|[^]%]|y"),
};
const LENGTHS = { printf: words("|hh|h|l|ll|q|L|j|z|Z|t"), scanf: words("|hh|h|l|ll|q|L|j|z|t|m|ml") };
const FLAGS = { printf: words("-|+| |#|0|'|I"), scanf: words("*|'|I") };

/** The type of the value that a conversion with no length takes. */
function plainTypes(callee: Call["callee"], conversion: string, flags = ""): TypeName[] {
  if (conversion === "m" || flags.includes("*")) return [];
  const star = callee === "scanf" ? " *" : "";
  if (/^[uoxX]$/.test(conversion)) return [`unsigned int${star}`];
  if (/^[fega]$/i.test(conversion)) return [star ? "float *" : "double"];
  if (conversion === "p") return [`void *${star}`];
  if (conversion === "n") return ["int *"];
  if (conversion === "S" || (star && conversion === "C")) return ["wchar_t *"];
  if (conversion === "s" || (star && /^[c[]/.test(conversion))) return ["char *"];
  return [conversion === "C" ? "unsigned int" : `int${star}`];
}

const isComparable = ({ conversion, flags }: Piece): boolean => conversion !== "m" || !flags?.includes("#");

/** One conversion a call: each length with each conversion and type, and each pair of flags with each conversion. */
export function everyPairing(callee: Call["callee"]): Call[] {
  const width = (conversion: string): string => (callee === "scanf" && conversion !== "n" ? "9" : "");
  const flagPairs = FLAGS[callee].flatMap((first) => ["", ...FLAGS[callee]].map((second) => first + second));
  const pieces = CONVERSIONS[callee].flatMap((conversion): Piece[] => [
    ...LENGTHS[callee].flatMap((length) =>
      // The letters left out read the same types as one of these.
      (/^[duxfcCsSpn[]/.test(conversion) ? TYPES.map((type) => [type]) : [plainTypes(callee, conversion)]).map(
        (types) => ({ width: width(conversion), length, conversion, types }),
      ),
    ),
    ...["", ...flagPairs].flatMap((flags) =>
      [{}, { width: "9" }, { precision: ".2" }].map((size) => ({
        ...size,
        flags,
        conversion,
        types: plainTypes(callee, conversion, flags),
      })),
    ),
  ]);
  return pieces.filter(isComparable).map((piece) => ({ callee, pieces: [piece] }));
}

const mostly = <Value>(usual: Value, ...others: Value[]): fc.Arbitrary<Value> =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 9 }, { arbitrary: fc.constantFrom(...others), weight: 1 });

function arbitraryPiece(callee: Call["callee"]): fc.Arbitrary<Piece> {
  const isScanf = callee === "scanf";
  return fc
    .record({
      flags: mostly("", ...FLAGS[callee]),
      width: isScanf ? mostly("9", "", "0") : mostly("", "9", "*"),
      precision: isScanf ? fc.constant("") : mostly("", ".", ".2", ".*"),
      length: mostly("", ...LENGTHS[callee]),
      conversion: fc.constantFrom(...CONVERSIONS[callee]),
      starType: mostly("int", ...TYPES),
      otherType: mostly<TypeName | undefined>(undefined, ...TYPES),
    })
    .map(({ starType, otherType, ...parts }) => {
      const stars = [parts.width, parts.precision].filter((part) => part.includes("*")).map(() => starType);
      const value = plainTypes(callee, parts.conversion, parts.flags).map((type) => otherType ?? type);
      return { ...parts, types: [...stars, ...value] };
    })
    .filter(isComparable);
}

/** Calls with several conversions, mostly right, some with positions or with an argument too many or too few. */
export function randomCalls(callee: Call["callee"], seed: number, count: number): Call[] {
  const call = fc
    .record({
      pieces: fc.array(arbitraryPiece(callee), { minLength: 1, maxLength: 3 }),
      firstPosition: fc.constantFrom(undefined, undefined, undefined, undefined, undefined, 0, 1, 1, 1, 2),
      last: mostly<Piece[]>(
        [],
        [{ conversion: "d", types: [] }],
        [{ conversion: "%", types: ["int"] }],
        [{ conversion: "%", types: [] }],
        [{ conversion: "", types: [] }],
      ),
    })
    .map(({ pieces, firstPosition, last }) => {
      const numbered = pieces.map((piece, index) =>
        firstPosition === undefined ? piece : { ...piece, position: `${firstPosition + index}$` },
      );
      return { callee, pieces: [...numbered, ...last] };
    });
  return fc.sample(call, { seed, numRuns: count });
}

export function formatOf({ pieces }: Call): string {
  const written = pieces.map(({ position, flags, width, precision, length, conversion }) =>
    ["%", position, flags, width, precision, length, conversion].join(""),
  );
  return JSON.stringify(written.join(", "));
}

export const typesOf = ({ pieces }: Call): TypeName[] => pieces.flatMap((piece) => piece.types);
