// Past any of these, what another file holds cannot be told.

/** Bytes in a file that is read. */
export const MAX_FILE_BYTES = 1_000_000;

/** Brackets and operators around one token. The native parser ends the process on a few times as many. */
export const MAX_NESTING = 2_500;

/** Scripts on disk that are searched for what would keep a rule quiet, such as a custom `debug` formatter. */
export const MAX_PROJECT_FILES = 5_000;

/** Bytes in a script that is searched for how the project frees a result. A larger one is most likely a bundle. */
export const MAX_EXAMPLE_BYTES = 200_000;

// Past these, a file is read or parsed again when it is next needed.

/** Bytes of source whose trees are kept between lints. */
export const MAX_CACHED_TREES = 4_000_000;

/** Bytes of source whose text is kept between lints. */
export const MAX_CACHED_TEXT = 32_000_000;
