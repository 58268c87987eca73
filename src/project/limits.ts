// Past any of these, what another file holds cannot be told.

/** Bytes in a file that is read. */
export const MAX_FILE_BYTES = 1_000_000;

/** Bytes of source whose trees are kept between lints. The one used longest ago goes first. */
export const MAX_CACHED_BYTES = 4_000_000;

/** Scripts on disk that are searched for what would keep a rule quiet, such as a custom `debug` formatter. */
export const MAX_PROJECT_FILES = 5_000;
