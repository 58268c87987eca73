// Past any of these the analysis gives up on the value, which makes the rules silent about it.

/** Steps from a name to what it stands for: aliases, properties, imports, factories, nested constants and types. */
export const MAX_DEPTH = 100;

/** Alternative texts of one format, from conditionals and unions. */
export const MAX_BRANCHES = 64;

/** UTF-16 units in one constant text. */
export const MAX_TEXT_LENGTH = 1_000_000;

/** Literals and run-time values that one text is joined from. */
export const MAX_SEGMENTS = 20_000;

/** Members of a union type, and elements taken from spreads. */
export const MAX_MEMBERS = 2_000;

/** Values that one expression can be, such as the loggers that a variable is given in different branches. */
export const MAX_ARMS = 16;

/** Faults of one rule that are reported in one format. */
export const MAX_FAULTS = 20;
