import iconv from "iconv-lite";
import { InputError } from "../errors";
import { suggestion } from "../nearest-name";
import type { Codec } from "./encoding";

const COMMON_NAMES = ["auto", "utf-8", "utf-16", "windows-1252", "iso-8859-1", "shift_jis", "gbk", "big5", "euc-kr"];

/** iconv-lite also answers to these, which turn bytes into text but are no character sets. */
const NOT_CHARACTER_SETS = /^(?:base64|hex)$/i;

/** The codec of a code page, or of any other encoding that Node lacks. */
export function legacyCodec(name: string): Codec {
  if (NOT_CHARACTER_SETS.test(name) || !iconv.encodingExists(name)) {
    throw new InputError(`unknown encoding "${name}"${suggestion(name, COMMON_NAMES)}`);
  }
  return {
    name,
    decode: (bytes) => iconv.decode(bytes, name, { stripBOM: false }),
    // A code page maps one of its unused bytes to U+FFFD and back, which would hide that the byte is invalid.
    encode: (text) =>
      iconv.encode(/^utf|^gb18030/i.test(name) ? text : text.replaceAll("\uFFFD", "?"), name, { addBOM: false }),
  };
}
