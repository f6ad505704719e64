import type { BlockRule } from "../../parse/dialect";
import { CODE_INDENT } from "../../parse/indentation";
import { addIndentedCode } from "../commonmark/indented-code";

/** Pandoc shows the blank lines right below the code whose spaces reach into it. */
export const pandocIndentedCode: BlockRule = (line, parser) =>
  addIndentedCode(line, parser, ({ indent }) => indent > CODE_INDENT);
