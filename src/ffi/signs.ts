import { signsInSight } from "../analysis/signs.js";
import { BOUNDARIES } from "./boundaries/all.js";

/** Whether the file, or one that it imports, may cross into C. */
export const hasFfiInSight = signsInSight(
  {
    modules: BOUNDARIES.flatMap(({ signs }) => signs.modules ?? []),
    words: BOUNDARIES.flatMap(({ signs }) => signs.words ?? []),
  },
  "imports",
);
