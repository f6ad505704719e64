const SOURCES: Readonly<Record<string, string>> = { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };

/** Whether a relative path, or a folder above it, matches one of a generator's patterns of files to leave out. */
export function matcherOf(patterns: readonly string[]): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const sources = patterns.map((pattern) =>
    pattern
      .replace(/^\.?\/|\/$/g, "")
      .replace(/\*{2,}\/?|[*?]|[\\^$.|+()[\]{}]/g, (mark) => SOURCES[mark.replace(/\*{3,}/, "**")] ?? `\\${mark}`),
  );
  const pattern = new RegExp(`^(?:${sources.join("|")})(?:/|$)`);
  return (path) => pattern.test(path);
}
