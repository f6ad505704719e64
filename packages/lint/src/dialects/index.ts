import type { Document } from "@mdfix/core";
import { commonmark } from "./commonmark";
import type { LintDialect } from "./dialect";
import { pandoc } from "./pandoc";
import { pythonMarkdown } from "./python-markdown";

/** A reader that is not listed is linted as CommonMark. */
const BY_READER: Readonly<Record<string, LintDialect>> = { pandoc, "python-markdown": pythonMarkdown };

/** The answers for the renderer of a document. */
export function dialectOf({ syntax }: Pick<Document, "syntax">): LintDialect {
  return BY_READER[syntax.reader] ?? commonmark;
}
