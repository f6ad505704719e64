import { isAscii, isUtf8 } from "node:buffer";
import { InputError } from "../errors";
import { legacyCodec } from "./legacy-encoding";

/** Converts between text and bytes. It may be lossy; `decode` and `encode` check. */
export interface Codec {
  name: string;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

/** A file's text, with any byte-order mark as a leading U+FEFF, and the codec that gave it. */
interface DecodedText {
  text: string;
  codec: Codec;
}

const UTF8: Codec = {
  name: "UTF-8",
  decode: (bytes) => bytes.toString(isAscii(bytes) ? "latin1" : "utf8"),
  encode: (text) => Buffer.from(text, "utf8"),
};

const LONE_SURROGATE = /\p{Surrogate}/gu;

function utf16(name: string, toLittleEndian: (bytes: Buffer) => Buffer): Codec {
  return {
    name,
    decode: (bytes) => toLittleEndian(bytes).toString("utf16le").replace(LONE_SURROGATE, "\uFFFD"),
    encode: (text) => toLittleEndian(Buffer.from(text, "utf16le")),
  };
}

const UTF16LE = utf16("UTF-16LE", (bytes) => bytes);
const UTF16BE = utf16("UTF-16BE", (bytes) => Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16());

/** How much of a file is looked at to tell UTF-16 and binary data from 8-bit text. Git looks as far. */
const SNIFFED_BYTES = 8000;

function codecOfByteOrderMark(bytes: Buffer): Codec | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return UTF8;
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return UTF16BE;
  if (bytes[0] === 0xff && bytes[1] === 0xfe)
    return bytes[2] === 0 && bytes[3] === 0 ? legacyCodec("UTF-32LE") : UTF16LE;
  return bytes[0] === 0 && bytes[1] === 0 && bytes[2] === 0xfe && bytes[3] === 0xff
    ? legacyCodec("UTF-32BE")
    : undefined;
}

/** In UTF-16, spaces, line breaks and Markdown's markers all have a zero byte, and on the same side. */
function sniffUnicode(bytes: Buffer): Codec {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  if (!head.includes(0)) return UTF8;
  const zeros = [0, 0];
  head.forEach((byte, offset) => (zeros[offset % 2]! += byte === 0 ? 1 : 0));
  const [even, odd] = zeros as [number, number];
  const codec = odd > even ? UTF16LE : UTF16BE;
  const isLopsided = Math.min(even, odd) * 4 <= Math.max(even, odd);
  // One stray zero byte in 8-bit text is lopsided too, but read as UTF-16 that text has no white space.
  const text = isLopsided ? codec.decode(head) : "";
  const spaces = text.split(/[ \r\n]/).length - 1;
  return spaces > 0 && (spaces > 1 || Math.max(even, odd) > 1) ? codec : UTF8;
}

/** `undefined` leaves the choice to the bytes. */
function codecNamed(encoding = "auto"): Codec | undefined {
  const name = encoding.toLowerCase().replace(/[-_]/g, "");
  if (name === "auto" || name === "utf16") return undefined;
  return name === "utf8" ? UTF8 : name === "utf16le" ? UTF16LE : name === "utf16be" ? UTF16BE : legacyCodec(encoding);
}

/** Throws an `InputError` unless `decode` knows this name. */
export function assertKnownEncoding(encoding: string | undefined): void {
  codecNamed(encoding);
}

function lineAtEndOf(text: string): number {
  return text.split(/\r\n?|\n/).length;
}

function commonPrefixLength(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Decodes bytes so that encoding gives the same bytes back, or throws an `InputError` with the line at fault. */
export function decode(bytes: Buffer, encoding: string | undefined): DecodedText {
  const codec = codecOfByteOrderMark(bytes) ?? codecNamed(encoding) ?? sniffUnicode(bytes);
  const text = codec.decode(bytes);
  const zero = text.slice(0, SNIFFED_BYTES).indexOf("\0");
  if (zero >= 0) throw new InputError("this is a binary file: it holds a zero byte", lineAtEndOf(text.slice(0, zero)));

  if (codec === UTF8 ? isUtf8(bytes) : codec.encode(text).equals(bytes)) return { text, codec };
  const valid = bytes.subarray(0, commonPrefixLength(bytes, codec.encode(text)));
  const advice = "name the file's encoding with --encoding, for example --encoding windows-1252";
  throw new InputError(`not valid ${codec.name}; ${advice}`, lineAtEndOf(codec.decode(valid)));
}

/** Encodes text, or throws an `InputError` if the encoding lacks one of its characters. */
export function encode(text: string, codec: Codec): Buffer {
  const bytes = codec.encode(text);
  if (codec === UTF8) return bytes;
  const readBack = codec.decode(bytes);
  if (readBack === text) return bytes;
  const character = String.fromCodePoint(text.codePointAt(commonPrefixLength(text, readBack))!);
  throw new InputError(`the result holds "${character}", which ${codec.name} cannot store`);
}
