function positionIn(message: string): number | undefined {
  const digits = /at position (\d+)/.exec(message)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Whether more text could still make it valid. */
function mayGoOn(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as Error;
    return message.includes("end of JSON") || positionIn(message) === start.length;
  }
}

/** The place, from 1, and the cause of what `JSON.parse` threw for a text. */
export function locateJsonError(text: string, { message }: Error): { line: number; column: number; cause: string } {
  let offset = positionIn(message);
  if (offset === undefined) {
    // For a token that is out of place, as a comment is, V8 gives only the text around it.
    offset = 0;
    for (let end = text.length; offset < end;) {
      const middle = Math.ceil((offset + end) / 2);
      if (mayGoOn(text.slice(0, middle))) offset = middle;
      else end = middle - 1;
    }
  }
  const lines = text.slice(0, offset).split("\n");
  const cause = /^\/[/*]/.test(text.slice(offset, offset + 2))
    ? "JSON allows no comments"
    : /^[\]}]/.test(text.charAt(offset)) && text.slice(0, offset).trimEnd().endsWith(",")
      ? "JSON allows no comma before a closing bracket"
      : message.replace(/(?: in JSON)? at position[^]*|, (?:\.\.\.)?"[^]*/, "");
  return { line: lines.length, column: lines.at(-1)!.length + 1, cause };
}
