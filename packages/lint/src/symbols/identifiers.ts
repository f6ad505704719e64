import type { Syntax } from "@mdfix/core/internal";
import { type AnchorRule, GITHUB_ANCHORS } from "@mdfix/sites/internal";
import { dialectOf } from "../dialects";

function pandocIdentifier(text: string): string {
  const kept = text.toLowerCase().replace(/[^\p{L}\p{N}\s_.-]/gu, "");
  return (
    kept
      .trim()
      .replace(/\s+/g, "-")
      .replace(/^\P{L}+/u, "") || "section"
  );
}

/** The identifier that the flavor's renderer derives from a heading's plain text, before repeats are numbered. */
export function identifierOf(text: string, syntax: Syntax): string {
  const { derive } = dialectOf({ syntax }).headingIdentifiers;
  const { extensions } = syntax;
  if (derive) return derive(text);
  if (extensions.gfmAutoIdentifiers) return GITHUB_ANCHORS.derive(text);
  return extensions.mmdHeaderIdentifiers
    ? text.toLowerCase().replace(/[^\p{L}\p{N}_.:-]/gu, "")
    : pandocIdentifier(text);
}

/** Hands out the identifiers of one document's headings: `a`, then `a-1`, `a-2`. */
export class Identifiers {
  /** For each identifier that is taken, the last number tried after it. */
  private readonly taken = new Map<string, number>();

  readonly rule: AnchorRule;

  /** A site's rule wins over the flavor's. */
  constructor(syntax: Syntax, ofSite: AnchorRule | undefined) {
    this.rule = ofSite ?? { ...dialectOf({ syntax }).headingIdentifiers, derive: (text) => identifierOf(text, syntax) };
    for (const id of this.rule.taken ?? []) this.reserve(id);
  }

  reserve(id: string): void {
    if (!this.taken.has(id)) this.taken.set(id, 0);
  }

  next(text: string): string {
    const { derive, beforeNumber } = this.rule;
    const base = derive(text);
    let id = base;
    for (let count = this.taken.get(base) ?? 0; this.taken.has(id);) {
      id = base + beforeNumber + ++count;
      this.taken.set(base, count);
    }
    this.reserve(id);
    return id;
  }
}
