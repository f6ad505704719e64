import { apply, type Block, type Document, parse } from "@mdfix/core";
import { isContainer } from "@mdfix/core/internal";
import type { DocumentIndex } from "@mdfix/lint/internal";
import type { DocumentSettings } from "../host";

/** Where the user asks for a refactoring. */
export interface Site {
  readonly document: Document;
  readonly index: DocumentIndex;
  readonly offset: number;
  readonly settings: DocumentSettings;
}

/** A change on offer, as the document's new text. */
export interface Rewrite {
  readonly title: string;
  readonly text: string;
}

/** Lists the changes that it offers at a site. */
export type Refactoring = (site: Site) => Rewrite[];

const isDefinition = ({ kind }: Block): boolean => kind === "linkDefinition" || kind === "footnoteDefinition";

/** The nesting and kinds of all blocks but definitions. */
function shapeOf(block: Block): string {
  if (isDefinition(block)) return "";
  return isContainer(block) ? `${block.kind}(${block.children.map(shapeOf).join("")})` : `${block.kind};`;
}

/**
 * Runs `edit` on a tree of its own, so that the printer writes the prefixes of containers. It returns a test of the
 * result, or nothing to give up. A result that fails the test, or whose blocks differ, is not offered.
 */
export function rewrite(
  { document, settings }: Site,
  title: string,
  edit: (document: Document) => ((result: Document) => boolean) | undefined,
): Rewrite[] {
  let isSound: ReturnType<typeof edit>;
  const text = apply(
    document.source,
    [{ isRepair: true, visitors: (context) => ({ finish: () => void (isSound = edit(context.document)) }) }],
    settings.parseOptions,
  );
  if (!isSound || text === document.source) return [];
  const result = parse(text, settings.parseOptions);
  return shapeOf(result) === shapeOf(document) && isSound(result) ? [{ title, text }] : [];
}
