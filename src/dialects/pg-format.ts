import type { Conversion, Dialect } from "./dialect.js";
import { forKinds, prints, THROWS } from "./kinds.js";

const DOUBTFUL: Conversion["doubtful"] = { error: "leaves out its message" };

export const pgFormat: Dialect = {
  name: "pg-format",
  parts: { position: /\d+\$/y },
  afterPosition: "follows",
  conversions: {
    s: { wrong: { promise: prints("{}"), function: prints("undefined") }, doubtful: DOUBTFUL },
    L: { wrong: { promise: prints("'{}'::jsonb"), function: THROWS }, doubtful: DOUBTFUL },
    I: { wrong: forKinds(["null", "undefined", "function", "error", "promise", "object"], THROWS) },
  },
  positionZero: "throws",
  unknown: "printed",
  missing: THROWS,
  surplus: "dropped",
};
