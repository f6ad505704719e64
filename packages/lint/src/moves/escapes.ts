// Writes a new path the way that the old one was written.

/** How a path is written where it stands. */
export type Notation =
  /** A URL in Markdown or HTML, which a space or a parenthesis would end. */
  | "url"
  /** A URL between `<` and `>`, or in quotes. */
  | "enclosedUrl"
  /** A path that nothing decodes, as in a shortcode. */
  | "plain";

const ENDS_ANY_URL = String.raw`[%#?<>"\\|\x60\p{Cc}]|&(?=#?\w+;)`;

function percentEncode(character: string): string {
  const encoded = encodeURIComponent(character);
  return encoded === character ? `%${character.charCodeAt(0).toString(16).toUpperCase()}` : encoded;
}

function encodeName(name: string, written: string, notation: Notation): string {
  if (notation === "plain") return name;
  const unsafe = [
    ENDS_ANY_URL,
    notation === "url" ? String.raw`[\s()]` : "'",
    ...(written.includes("%20") ? [" "] : []),
    ...(/%[89A-F][\dA-F]/i.test(written) ? [String.raw`\P{ASCII}`] : []),
  ];
  const usesBackslashes = /\\[()]/.test(written);
  return name.replace(new RegExp(unsafe.join("|"), "gu"), (character) =>
    usesBackslashes && "()".includes(character) ? `\\${character}` : percentEncode(character),
  );
}

/** `path` in the notation of `written`, which reads as `oldPath`. A name that both have keeps its very escapes. */
export function writePath(path: string, oldPath: string, written: string, notation: Notation): string {
  const [oldNames, writtenNames] = [oldPath.split("/"), written.split("/")];
  const known = new Map(
    oldNames.length === writtenNames.length ? oldNames.map((it, at) => [it, writtenNames[at]!]) : [],
  );
  const text = path
    .split("/")
    .map((name) => known.get(name) ?? encodeName(name, written, notation))
    .join("/");
  // `a:b.md` would have a scheme.
  return notation !== "plain" && /^[^/]*:/.test(text) ? `./${text}` : text;
}
