import type { BlockRule } from "../../parse/dialect";
import { matchEnd } from "../../text/characters";
import { addStandaloneDefinition, LINK_TITLE, type TargetSpelling } from "../pandoc/link-definition";

const STRICT: TargetSpelling = {
  target: new RegExp(`^(?:<([^>\\s]*)>|(\\S+))\\s*${LINK_TITLE}?$`),
  lastLine: new RegExp(`^${LINK_TITLE}$`),
};

/** `[label]: url "title"`, on any line of a chunk. */
export const anyLineDefinition: BlockRule = (line, parser) => addStandaloneDefinition(line, parser, STRICT);

const LABEL_AND_COLON = /\[[^[\]]*\]:\s*\S/y;

/** Whether the text would be a definition at the start of a line, even if its label took several. */
export function looksLikeDefinition(text: string, offset: number): boolean {
  return matchEnd(LABEL_AND_COLON, text, offset) >= 0;
}
