import { InputError } from "../errors";

const MARKER_LINE = /^(?:<{7}|\|{7}|={7}|>{7}).*/gm;

/** Whether the text has all three markers of a merge conflict, in code or not. */
export function hasConflictMarkers(text: string): boolean {
  return /^<{7}/m.test(text) && /^={7}/m.test(text) && /^>{7}/m.test(text);
}

/** Runs `work` with a comment in place of each marker, since Markdown would read `=======` as a heading's underline. */
export function aroundConflictMarkers(text: string, work: (text: string) => string): string {
  let word = "conflict";
  while (text.includes(word)) word += word;
  const markers: string[] = [];
  const masked = text.replace(MARKER_LINE, (marker) => `<!--${word}${markers.push(marker) - 1}-->`);
  let restored = 0;
  const result = work(masked).replace(new RegExp(`^<!--${word}(\\d+)-->$`, "gm"), (_, index: string) => {
    restored++;
    return markers[Number(index)]!;
  });
  if (restored !== markers.length) throw new InputError("cannot be fixed without moving its conflict markers");
  return result;
}
