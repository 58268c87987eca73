import type { CParameter } from "./binding.js";

export interface Prototype {
  name: string;
  result: string;
  parameters: CParameter[];
  isVariadic: boolean;
}

const TOKEN = /[\p{ID_Continue}]+|\.\.\.|\S/gu;
const IDENTIFIER = /^[A-Za-z_]/;
const CONVENTION = /^__(?:cdecl|stdcall|fastcall|thiscall)$/;
/** Words that go with a type without naming one. */
const QUALIFIER = /^(?:const|volatile|restrict|__restrict|struct|union|enum|_In_|_Out_|_Inout_)$/;
const TYPE_KEYWORD = /^(?:void|char|short|int|long|float|double|signed|unsigned)$/;

/** Reads a prototype as koffi takes it, such as `int __stdcall f(_Out_ char *name, ...)`. */
export function parsePrototype(text: string): Prototype | undefined {
  const tokens: string[] = text.match(TOKEN) ?? [];
  if (tokens.at(-1) === ";") tokens.pop();
  const open = tokens.indexOf("(");
  if (open === -1 || tokens.pop() !== ")") return undefined;

  const head = readDeclaration(tokens.slice(0, open).filter((token) => !CONVENTION.test(token)));
  if (!head?.name) return undefined;

  const declarations = splitAtCommas(tokens.slice(open + 1));
  const isVariadic = declarations.at(-1)?.join(" ") === "...";
  if (isVariadic) declarations.pop();
  const parameters = declarations.map(readDeclaration);
  if (!parameters.every((parameter) => parameter !== undefined)) return undefined;
  return { name: head.name, result: head.type, parameters, isVariadic };
}

function splitAtCommas(tokens: readonly string[]): string[][] {
  const list = tokens.join(" ");
  return list === "" || list === "void" ? [] : list.split(",").map((part) => part.split(" ").filter(Boolean));
}

function readDeclaration(declaration: readonly string[]): CParameter | undefined {
  const bracket = declaration.indexOf("[");
  if (bracket !== -1 && declaration.at(-1) !== "]") return undefined;
  const tokens = declaration.slice(0, bracket === -1 ? undefined : bracket);
  if (!tokens.every((token) => IDENTIFIER.test(token) || token === "*" || token === "!")) return undefined;

  const typeStart = tokens.findIndex((token) => !QUALIFIER.test(token));
  if (!IDENTIFIER.test(tokens[typeStart] ?? "")) return undefined;
  const name = typeStart < tokens.length - 1 && isName(tokens.at(-1) ?? "") ? tokens.pop() : undefined;
  // An array decays to a pointer when it is passed.
  if (bracket !== -1) tokens.push("*");
  const type = tokens.join(" ").replace(/ (?=!)|(?<=\*) (?=\*)/g, "");
  return name ? { type, name } : { type };
}

function isName(token: string): boolean {
  return IDENTIFIER.test(token) && !QUALIFIER.test(token) && !TYPE_KEYWORD.test(token);
}
