import { apply, type Options, type Transform } from "@mdfix/core";
import type { FencedCode, Paragraph } from "@mdfix/core/internal";
import { languageNames } from "./language-names";
import { codeLinesOf, shortestFence, writeFence } from "./write-fence";

/** Below a line that ends otherwise, a name is the last word of a wrapped sentence. */
const ENDS_SENTENCE = /[.:!?。：！？][*_]{0,3}$/;

function lastLineStandsAlone({ lines }: Paragraph): boolean {
  return lines.length === 1 || ENDS_SENTENCE.test(lines.at(-2)!.text);
}

/** `- Rust` above a code block may as well be one entry in a list of languages. */
function isTitleOfItem({ parent, previous, lines }: Paragraph): boolean {
  return parent?.kind === "listItem" && !previous && lines.length === 1;
}

function removeLastLine(paragraph: Paragraph): void {
  const { content, lines } = paragraph;
  if (lines.length === 1) paragraph.replacement = null;
  else content.edit(content.text.slice(0, content.text.lastIndexOf("\n")).trimEnd());
}

function attach(language: string, paragraph: Paragraph, block: FencedCode): void {
  removeLastLine(paragraph);
  // With the paragraph gone, an indented fence would fall into the list item or note above.
  const above = paragraph.lines.length === 1 ? paragraph.previous?.kind : undefined;
  block.isDedented = block.indent > 0 && (above === "list" || above === "definition" || above === "footnoteDefinition");
  const code = codeLinesOf(block);
  block.replacement = writeFence(block.isDedented ? shortestFence(block.fence[0]!, code) : block.fence, language, code);
}

/** `attachOrphanSpecifiers` as a value for `apply`. */
export function attachOrphanSpecifiersTransform(): Transform {
  let names: ReadonlySet<string> | undefined;
  /** The label for a line of one name, or of several with commas between them. */
  function labelFor(line: string): string | undefined {
    const languages = line.split(",").map((name) => name.trim().toLowerCase().replaceAll(" ", "-"));
    return languages.every((language) => (names ??= languageNames()).has(language)) ? languages.join() : undefined;
  }
  return {
    isRepair: true,
    visitors: ({ warn }) => ({
      fencedCode(block) {
        const { previous: paragraph, info, isClosed, fence } = block;
        // Exporters write `null` for a block without a language.
        if (!isClosed || !/^(?:null)?$/i.test(info)) return;
        if (info !== "") block.replacement = writeFence(fence, "", codeLinesOf(block));
        if (paragraph?.kind !== "paragraph" || paragraph.isIgnored || !lastLineStandsAlone(paragraph)) return;
        const { text, start } = paragraph.lines.at(-1)!;
        const label = labelFor(text);
        if (label === undefined) return;
        if (!isTitleOfItem(paragraph)) attach(label, paragraph, block);
        else warn(start, "ambiguous-language", `"${text}" is all the text of its list item, so it stays there`);
      },
    }),
  };
}

/**
 * Makes a line that is only a language's name, above a fence without a label, the label of that fence.
 * The label `null` counts as none, and goes.
 */
export function attachOrphanSpecifiers(text: string, options: Options = {}): string {
  return apply(text, [attachOrphanSpecifiersTransform()], options);
}
