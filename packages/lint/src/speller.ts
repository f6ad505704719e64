import { distance } from "fastest-levenshtein";
import { type Fix, replacing, unsafe } from "./diagnostic";
import type { Span } from "./symbols/types";

/** Stops a document with thousands of wrong names and thousands of right ones from comparing each pair. */
const MAX_COMPARISONS = 300_000;
const MAX_NAME_LENGTH = 200;

/** Finds the name that a misspelt one was meant to be. */
export class Speller {
  private comparisons = 0;

  nearest(typed: string, names: () => Iterable<string>): string | undefined {
    if (this.comparisons > MAX_COMPARISONS || typed.length > MAX_NAME_LENGTH) return undefined;
    const lowerCase = typed.toLowerCase();
    let nearest: string | undefined;
    let limit = Math.min(Math.floor((typed.length + 1) / 3), 5);
    for (const name of names()) {
      this.comparisons++;
      if (Math.abs(name.length - typed.length) > limit || name === typed) continue;
      const edits = distance(lowerCase, name.toLowerCase());
      if (edits <= limit) [nearest, limit] = [name, edits - 1];
    }
    return nearest;
  }

  /** `help`, with an unsafe fix that puts the nearest name in place of the one that is written `at`. */
  suggest(
    at: Span,
    typed: string,
    names: () => Iterable<string>,
    write: (name: string) => string = String,
  ): { help?: string; fix?: Fix } {
    const nearest = this.nearest(typed, names);
    if (nearest === undefined) return {};
    return {
      help: `did you mean '${write(nearest)}'?`,
      fix: unsafe(replacing(at, nearest, `Change to '${write(nearest)}'`)),
    };
  }

  /** `did you mean '#a'?`, where `write` adds the marks around the name. */
  help(typed: string, names: () => Iterable<string>, write: (name: string) => string = String): string | undefined {
    const nearest = this.nearest(typed, names);
    return nearest === undefined ? undefined : `did you mean '${write(nearest)}'?`;
  }
}
