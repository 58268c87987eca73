import type { ArgumentList } from "../../analysis/calls/invocation.js";
import type { Segment } from "../../analysis/text/text-value.js";
import type { Signature } from "../../dialects/dialect.js";

/** What a wrapper puts around its caller's format and arguments. */
export interface WrapperAdditions {
  readonly prefix: readonly Segment[];
  readonly suffix: readonly Segment[];
  readonly leading: ArgumentList;
  readonly trailing: ArgumentList;
}

/** How one callee formats: a library's function, a C function, or a function of the user's own. */
export interface Formatter extends Signature {
  /** Parameters that stand between the format and its arguments. */
  readonly gap?: number;
  readonly additions?: WrapperAdditions;
  /** The call's arguments, where the callee takes them packed up, as `ccall` does. */
  readonly unpacked?: ArgumentList;
  /** The C types of the arguments after the format, or `pairs` when each is written before its value. */
  readonly cTypes?: "pairs" | readonly string[];
  /** The library is unknown, so only a missing argument is a fault. */
  readonly isEvident?: true;
}
