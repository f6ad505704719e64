import type { Document } from "@mdfix/core";
import { commonmark, hugo, jekyll } from "./commonmark";
import type { LintDialect } from "./dialect";
import { pandoc, quarto, rmarkdown } from "./pandoc";
import { pythonMarkdown } from "./python-markdown";

/** A reader that is not listed is linted as CommonMark. */
const BY_READER: Readonly<Record<string, LintDialect>> = { pandoc, "python-markdown": pythonMarkdown };
/** Only the flavors that differ from their reader. */
const BY_FLAVOR: Readonly<Record<string, LintDialect>> = { hugo, jekyll, quarto, rmarkdown };

/** The answers for the renderer of a document. */
export function dialectOf({ syntax }: Pick<Document, "syntax">): LintDialect {
  return BY_FLAVOR[syntax.flavor] ?? BY_READER[syntax.reader] ?? commonmark;
}
