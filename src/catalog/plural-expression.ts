/** Picks the form for a count. Undefined where it divides by zero. */
export type PluralExpression = (count: number) => number | undefined;

type Term = (n: bigint) => bigint;

interface Operator {
  readonly precedence: number;
  readonly apply: (left: bigint, right: () => bigint) => bigint | boolean;
}

const OPERATORS = new Map<string, Operator>([
  ["||", { precedence: 1, apply: (left, right) => left !== 0n || right() !== 0n }],
  ["&&", { precedence: 2, apply: (left, right) => left !== 0n && right() !== 0n }],
  ["==", { precedence: 3, apply: (left, right) => left === right() }],
  ["!=", { precedence: 3, apply: (left, right) => left !== right() }],
  ["<", { precedence: 4, apply: (left, right) => left < right() }],
  ["<=", { precedence: 4, apply: (left, right) => left <= right() }],
  [">", { precedence: 4, apply: (left, right) => left > right() }],
  [">=", { precedence: 4, apply: (left, right) => left >= right() }],
  ["+", { precedence: 5, apply: (left, right) => left + right() }],
  ["-", { precedence: 5, apply: (left, right) => left - right() }],
  ["*", { precedence: 6, apply: (left, right) => left * right() }],
  ["/", { precedence: 6, apply: (left, right) => left / right() }],
  ["%", { precedence: 6, apply: (left, right) => left % right() }],
]);

const TOKEN = /\d{1,20}|[=!<>]=|&&|\|\||[^ \t]/g;
/** Bounds both the depth of recursion and the time taken. Real rules have a few hundred tokens at most. */
const MOST_TOKENS = 1000;

/** Compiles the C expression of a `Plural-Forms` header. Undefined if it is not one. */
export function parsePluralExpression(text: string): PluralExpression | undefined {
  const tokens = text.match(TOKEN) ?? [];
  const term = tokens.length <= MOST_TOKENS ? new ExpressionParser(tokens).readAll() : undefined;
  if (!term) return undefined;
  return (count) => {
    try {
      return Number(term(BigInt(count)));
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  };
}

/** gettext computes in C's `unsigned long`, so `n - 2` wraps round for 0 and 1. */
function unsignedLong(value: bigint | boolean | string): bigint {
  return BigInt.asUintN(64, BigInt(value));
}

/** Each method returns undefined on a syntax error. */
class ExpressionParser {
  private index = 0;

  constructor(private readonly tokens: readonly string[]) {}

  readAll(): Term | undefined {
    const term = this.readConditional();
    return this.index === this.tokens.length ? term : undefined;
  }

  private readConditional(): Term | undefined {
    const test = this.readBinary(1);
    if (!test || !this.accept("?")) return test;
    const whenTrue = this.readConditional();
    if (!whenTrue || !this.accept(":")) return undefined;
    const whenFalse = this.readConditional();
    return whenFalse && ((n) => (test(n) ? whenTrue(n) : whenFalse(n)));
  }

  private readBinary(lowestPrecedence: number): Term | undefined {
    let term = this.readOperand();
    for (;;) {
      const operator = OPERATORS.get(this.tokens[this.index] ?? "");
      if (!term || !operator || operator.precedence < lowestPrecedence) return term;
      this.index++;
      const left = term;
      const right = this.readBinary(operator.precedence + 1);
      term = right && ((n) => unsignedLong(operator.apply(left(n), () => right(n))));
    }
  }

  private readOperand(): Term | undefined {
    if (this.accept("n")) return (n) => n;
    if (this.accept("!")) {
      const operand = this.readOperand();
      return operand && ((n) => (operand(n) ? 0n : 1n));
    }
    if (this.accept("(")) {
      const inner = this.readConditional();
      return this.accept(")") ? inner : undefined;
    }
    const token = this.tokens[this.index] ?? "";
    if (!/^\d/.test(token)) return undefined;
    this.index++;
    const value = unsignedLong(token);
    return () => value;
  }

  private accept(token: string): boolean {
    if (this.tokens[this.index] !== token) return false;
    this.index++;
    return true;
  }
}
