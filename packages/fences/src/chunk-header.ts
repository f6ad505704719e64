/** One of the comma-separated parts of a chunk's header. */
export interface HeaderOption {
  readonly written: string;
  /** Absent for a bare label. */
  readonly name: string | undefined;
  /** R code. */
  readonly value: string;
}

const HEADER = /^\{(\w+)(?=[\s,}])(.*)\}$/;
const NAMED = /^([A-Za-z][\w.-]*)\s*=(?!=)\s*/;

/** Cuts at the commas outside of strings and brackets. Returns nothing if one of those stays open. */
function splitArguments(text: string): string[] | undefined {
  const parts: string[] = [];
  let [start, depth, quote] = [0, 0, ""];
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset]!;
    if (quote) {
      if (character === "\\") offset++;
      else if (character === quote) quote = "";
    } else if (character === '"' || character === "'") quote = character;
    else if ("([{".includes(character)) depth++;
    else if (")]}".includes(character) && --depth < 0) return undefined;
    else if (character === "," && depth === 0) parts.push(text.slice(start, (start = offset + 1) - 1));
  }
  return quote || depth > 0 ? undefined : [...parts, text.slice(start)];
}

/** Reads the info string `{r label, echo=FALSE}`. */
export function readChunkHeader(info: string): { engine: string; options: HeaderOption[] } | undefined {
  const [, engine, rest = ""] = HEADER.exec(info) ?? [];
  const parts = splitArguments(rest);
  if (engine === undefined || !parts) return undefined;
  const options = parts
    .map((part) => part.trim())
    .filter(Boolean)
    .map((written) => {
      const [lead = "", name] = NAMED.exec(written) ?? [];
      return { written, name, value: written.slice(lead.length) };
    });
  return { engine, options };
}
