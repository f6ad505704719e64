import type { Document } from "../tree/blocks";
import type { Destination } from "../tree/inline";
import { contentsOf, forEachBlock } from "../tree/query";
import { normalizeLabel } from "./link-parts";

const MAX_LABEL_LENGTH = 30;

function slugOf(text: string): string {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  let slug = [...(words[0] ?? "")].slice(0, MAX_LABEL_LENGTH).join("");
  for (const word of words.slice(1)) {
    if (slug.length + word.length >= MAX_LABEL_LENGTH) break;
    slug += `-${word}`;
  }
  return slug;
}

function keyOf({ url, title = "" }: Destination): string {
  return `${url}\n${title.slice(1, -1)}`;
}

/** Everything in brackets, which a new definition would turn into a link. The text of an inline link is safe. */
function bracketedTexts(document: Document): Set<string> {
  const counts = new Map<string, number>();
  const count = (text: string, change: number): void => {
    const label = normalizeLabel(text.replace(/\s[\s>]*/g, " "));
    counts.set(label, (counts.get(label) ?? 0) + change);
  };
  for (const [, text] of document.source.matchAll(/\[([^[\]]+)\]/g)) count(text!, 1);
  forEachBlock(document, (block) => {
    for (const content of contentsOf(block)) {
      const { original } = content;
      if (!original.includes("](")) continue;
      for (const { target, contentStart, contentEnd } of content.inlinesOf(original)) {
        if (target?.form === "inline") count(original.slice(contentStart, contentEnd), -1);
      }
    }
  });
  return new Set([...counts.keys()].filter((label) => counts.get(label)! > 0));
}

/** Hands out one label for each destination, and collects the definitions that these need. */
export class LinkLabels {
  readonly newDefinitions: string[] = [];
  private readonly byDestination = new Map<string, string>();
  private readonly taken: Set<string>;
  private readonly lastSuffixes = new Map<string, number>();

  constructor(document: Document) {
    this.taken = bracketedTexts(document);
    for (const { label, destination } of [...document.definitions.values()].reverse()) {
      if (!label.includes("\n")) this.byDestination.set(keyOf(destination), label);
    }
  }

  /** The label that `claim` would give. */
  propose(text: string, destination: Destination): string {
    const known = this.byDestination.get(keyOf(destination));
    if (known !== undefined) return known;
    const isUrl = /^\w+:\/\//.test(text);
    const slug = (!isUrl && slugOf(text)) || slugOf(destination.url.replace(/^\w+:\/\/(?:www\.)?/, "")) || "link";
    if (!this.taken.has(normalizeLabel(slug))) return slug;
    let suffix = this.lastSuffixes.get(slug) ?? 2;
    while (this.taken.has(normalizeLabel(`${slug}-${suffix}`))) suffix++;
    this.lastSuffixes.set(slug, suffix);
    return `${slug}-${suffix}`;
  }

  claim(label: string, destination: Destination): void {
    if (this.byDestination.has(keyOf(destination))) return;
    this.byDestination.set(keyOf(destination), label);
    this.taken.add(normalizeLabel(label));
    const { url, title } = destination;
    this.newDefinitions.push(`[${label}]: ${/\s/.test(url) ? `<${url}>` : url}${title ? ` ${title}` : ""}`);
  }
}
