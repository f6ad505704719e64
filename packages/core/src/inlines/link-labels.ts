import type { Document } from "../tree/blocks";
import type { Destination } from "../tree/inline";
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

/** Hands out one label for each destination, and collects the definitions that these need. */
export class LinkLabels {
  readonly newDefinitions: string[] = [];
  private readonly byDestination = new Map<string, string>();
  /** Everything in brackets: a new definition would turn such text into a link. */
  private readonly taken: Set<string>;
  private readonly lastSuffixes = new Map<string, number>();

  constructor({ source, definitions }: Document) {
    this.taken = new Set(
      [...source.matchAll(/\[([^[\]]+)\]/g)].map(([, text]) => normalizeLabel(text!.replace(/\s[\s>]*/g, " "))),
    );
    for (const { label, destination } of [...definitions.values()].reverse()) {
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
