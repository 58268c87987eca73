import { readFileSync, statSync } from "node:fs";
import { CatalogError } from "./catalog-error.js";

/** gettext's names for the charsets that `TextDecoder` knows by another. */
const DECODER_LABELS = new Map([
  ["cp874", "windows-874"],
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
]);

/** The charsets in which the second byte of a character can be that of a backslash. */
const HIDES_BACKSLASHES = /^(?:shift[-_]jis|sjis|windows-31j|big5|gbk|gb18030|johab|cp9(?:32|36|50))/i;
const BACKSLASH_AFTER_NON_ASCII = /[\u0080-\uFFFF]\\/;
const CONVERT = "Lint the saved file, or convert it to UTF-8.";

/**
 * The catalog's true text. ESLint has decoded the file as UTF-8; where that visibly went wrong, its bytes are read
 * again. Text that an editor has already decoded is left as it is.
 */
export function decodeCatalog(text: string, path: string): string {
  if (looksLikeUtf16(text)) return decodeUtf16(text, path);
  if (!text.includes("\uFFFD")) return text;

  const charset = declaredCharset(text);
  if (!charset || /^utf-?8$/i.test(charset)) return text;
  const bytes = savedBytes(text, path);
  const decoded = bytes && decode(bytes, charset);
  if (decoded !== undefined) return decoded;

  // In any other case only letters were lost, and no check depends on them.
  const doubtful = HIDES_BACKSLASHES.test(charset) ? text.search(BACKSLASH_AFTER_NON_ASCII) : -1;
  if (doubtful === -1) return text;
  const message = `This ${charset} text was decoded as UTF-8, so a backslash cannot be told from half a character.`;
  throw new CatalogError(`${message} ${CONVERT}`, doubtful);
}

/** A catalog starts with ASCII, which has a zero byte in UTF-16; a byte-order mark may come first. */
function looksLikeUtf16(text: string): boolean {
  return text.slice(0, 4).includes("\0");
}

function decodeUtf16(text: string, path: string): string {
  const bytes = savedBytes(text, path);
  const decoded = bytes && decode(bytes, bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-16le");
  if (decoded !== undefined && !looksLikeUtf16(decoded)) return decoded;
  throw new CatalogError("The catalog is in UTF-16 or UTF-32, or is not text. Save it as UTF-8.", 0);
}

/** Found without parsing, since the header cannot be parsed until its charset is known. */
function declaredCharset(text: string): string | undefined {
  const unwrapped = text.replace(/"[ \t]*[\r\n][ \t\r\n]*"/g, "");
  return /^[ \t]*msgstr[^\r\n]*?charset=([\w.:-]+)/m.exec(unwrapped)?.[1];
}

/** The file's bytes, provided that they are what `text` was made from. */
function savedBytes(text: string, path: string): Buffer | undefined {
  try {
    // Reading a pipe again would wait for ever.
    if (!statSync(path).isFile()) return undefined;
    const bytes = readFileSync(path);
    return bytes.toString("utf8") === text ? bytes : undefined;
  } catch {
    return undefined;
  }
}

function decode(bytes: Buffer, charset: string): string | undefined {
  try {
    return new TextDecoder(DECODER_LABELS.get(charset.toLowerCase()) ?? charset).decode(bytes);
  } catch {
    // Node does not know the charset.
    return undefined;
  }
}
