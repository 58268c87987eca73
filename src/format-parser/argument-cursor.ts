import type { Grammar } from "./grammar.js";
import type { Directive } from "./parsed-format.js";
import type { WrittenDirective } from "./read-directive.js";

type Taken = Pick<Directive, "argument" | "starArguments" | "keys">;

const NO_STARS: readonly number[] = [];
/** No call has more arguments, and counting on from here stays exact. */
const MAX_POSITION = 2 ** 32;

/** Hands out arguments to directives, in the order that the dialect does. */
export class ArgumentCursor {
  /** One more than the highest index handed out. */
  needed = 0;
  private next = 0;

  constructor(private readonly grammar: Grammar) {}

  skip(): void {
    this.next++;
  }

  takeFor(written: WrittenDirective): Taken {
    if (this.grammar.starsFollowValue) {
      const argument = this.takeValue(written);
      return { argument, starArguments: this.takeStars(written), keys: keysOf(written) };
    }
    const starArguments = this.takeStars(written);
    return { argument: this.takeValue(written), starArguments, keys: keysOf(written) };
  }

  private takeValue(written: WrittenDirective): number | undefined {
    const { conversions, suppressingFlag } = this.grammar;
    const takes = conversions[written.conversion]?.takesArgument;
    if (takes === false || (takes && !written.position && !written.flags.includes("#"))) return undefined;
    if (suppressingFlag && written.flags.includes(suppressingFlag)) return undefined;
    return written.name ? this.use(0) : this.take(written.position);
  }

  private takeStars({ width, precision }: WrittenDirective): readonly number[] {
    if (!width && !precision) return NO_STARS;
    return [width, precision].filter((part) => part.includes("*")).map((part) => this.take(part));
  }

  /** `part` holds digits when it numbers its argument. */
  private take(part: string): number {
    const digits = part && /\d+/.exec(part)?.[0];
    if (!digits) return this.use(this.next++);
    const index = Math.min(Number(digits), MAX_POSITION) - 1;
    if (this.grammar.afterPosition === "follows") this.next = index + 1;
    if (this.grammar.afterPosition === "counts") this.next++;
    return this.use(index);
  }

  private use(index: number): number {
    this.needed = Math.max(this.needed, index + 1);
    return index;
  }
}

function keysOf({ name }: WrittenDirective): string[] | undefined {
  return name ? name.split(/[().[\]]/).filter(Boolean) : undefined;
}
