/** A line that more removed files hold is boilerplate. Passing over it also keeps the search linear. */
const MAX_HOLDERS = 64;

const linesOf = (text: string): Set<string> => new Set(text.split(/\r\n?|\n/).filter((line) => line.trim() !== ""));
const sizeOf = (lines: Set<string>): number => [...lines].reduce((size, line) => size + line.length, 0);

/**
 * Returns a search for the removed text that a new text was made from: the one that shares most with it, if that is
 * half of either. Git looks for renames only among staged files, and cannot compare the lines of UTF-16.
 */
export function originFinder(removed: readonly string[]): (text: string) => string | undefined {
  const holders = new Map<string, number[]>();
  const sizes = removed.map((text, index) => {
    const lines = linesOf(text);
    for (const line of lines) (holders.get(line) ?? holders.set(line, []).get(line)!).push(index);
    return sizeOf(lines);
  });
  const exact = new Set(removed);
  return (text) => {
    if (exact.has(text)) return text;
    const lines = linesOf(text);
    const shares = new Map<number, number>();
    for (const line of lines) {
      const indexes = holders.get(line) ?? [];
      if (indexes.length <= MAX_HOLDERS)
        for (const index of indexes) shares.set(index, (shares.get(index) ?? 0) + line.length);
    }
    const [best, share] = [...shares].reduce((most, entry) => (entry[1] > most[1] ? entry : most), [-1, 0]);
    return share > 0 && share * 2 >= Math.min(sizes[best]!, sizeOf(lines)) ? removed[best] : undefined;
  };
}
