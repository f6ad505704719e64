import { apply, displayWidth, type Document, type Inline, type Options, type Transform } from "@mdfix/core";
import { columnsBefore, lastDescendant, LinkLabels, normalizeLabel, type Paragraph } from "@mdfix/core/internal";

/** When a link counts as long. */
export interface ReferenceLinkOptions {
  /** The line width in display columns. Default: 80. */
  width?: number;
}

/** A template tag in a URL is filled in where it stands, and may depend on that place. */
function isMovable({ kind, target, isShadowed }: Inline): boolean {
  if (kind !== "link" || target?.form !== "inline" || isShadowed) return false;
  const { url, title = "" } = target.destination!;
  return url !== "" && !/\{[{%]|\n/.test(url + title);
}

/**
 * For the readers that are older than CommonMark, `[a] [b][c]` starts with a reference to `b`. Where brackets touch,
 * a new label could be taken for theirs.
 */
function touchesBracket(text: string, { start, end }: Inline): boolean {
  return /\]\s*$/.test(text.slice(Math.max(0, start - 4), start)) || text[end] === "[";
}

/** Hugo renders what a pair of shortcodes holds by itself, without the page's definitions. */
function endOfLastPair({ source, syntax }: Document): number {
  return syntax.extensions.hugoShortcodes ? ([...source.matchAll(/\{\{<\s*\//g)].at(-1)?.index ?? 0) : 0;
}

/** The new tails, such as `][label]`, for the links that push their lines past the width. */
function shortenLines(paragraph: Paragraph, width: number, labels: () => LinkLabels): Map<Inline, string> {
  const { text, inlines } = paragraph.content;
  const links = inlines.filter((link) => isMovable(link) && !touchesBracket(text, link));
  const taken = columnsBefore(paragraph);
  const tails = new Map<Inline, string>();
  let next = 0;
  let lineStart = 0;
  for (const line of text.split("\n")) {
    const first = next;
    while (next < links.length && links[next]!.end <= lineStart + line.length) next++;
    let excess = (lineStart === 0 ? taken.first : taken.rest) + displayWidth(line.trimEnd()) - width;
    const longestFirst = links.slice(first, next).sort((a, b) => b.end - b.contentEnd - (a.end - a.contentEnd));
    for (const link of longestFirst) {
      if (excess <= 0) break;
      const destination = link.target!.destination!;
      const label = labels().propose(text.slice(link.contentStart, link.contentEnd), destination);
      const saved = displayWidth(text.slice(link.contentEnd, link.end)) - displayWidth(`][${label}]`);
      if (saved <= 0) continue;
      labels().claim(label, destination);
      tails.set(link, `][${label}]`);
      excess -= saved;
    }
    lineStart += line.length + 1;
  }
  return tails;
}

/** Below an unclosed block, a definition would be none. A doubtful marker may be such a block. */
function canAppendTo(document: Document): boolean {
  const last = lastDescendant(document);
  if (document.children.some((block) => block.kind === "div" && !block.isClosed)) return false;
  if (last.kind === "marker" && last.isIgnored) return false;
  return !(last.kind === "fencedCode" && !last.isClosed) && !(last.kind === "html" && last.isUnclosed);
}

/** `referenceLongLinks` as a value for `apply`. It measures the lines as written, so wrap before it and again after. */
export function referenceLongLinksTransform({ width = 80 }: ReferenceLinkOptions = {}): Transform {
  return {
    visitors({ document }) {
      if (!canAppendTo(document)) return {};
      const firstFree = endOfLastPair(document);
      let labels: LinkLabels | undefined;
      return {
        paragraph(paragraph) {
          const { content } = paragraph;
          if (paragraph.start < firstFree || !content.text.includes("](")) return;
          const tails = shortenLines(paragraph, width, () => (labels ??= new LinkLabels(document)));
          let text = "";
          let offset = 0;
          for (const [link, tail] of [...tails].sort(([a], [b]) => a.start - b.start)) {
            text += content.text.slice(offset, link.contentEnd) + tail;
            offset = link.end;
            // Later transforms parse the new text, and must see a link in it.
            const label = tail.slice(2, -1);
            document.definitions.set(normalizeLabel(label), { label, destination: link.target!.destination! });
          }
          content.edit(text + content.text.slice(offset));
        },
        finish() {
          if (!labels?.newDefinitions.length) return;
          const last = document.children.at(-1)!;
          const isSetApart = last.kind === "linkDefinition" || last.lastLine < document.lastLine;
          document.appendix = (isSetApart ? "" : "\n") + labels.newDefinitions.join("\n");
        },
      };
    },
  };
}

/** Turns each inline link that pushes its line past the width into a reference, defined at the end of the text. */
export function referenceLongLinks(text: string, options: ReferenceLinkOptions & Options = {}): string {
  return apply(text, [referenceLongLinksTransform(options)], options);
}
