import type { Content } from "@mdfix/core";
import { holdsInlines, Ranges } from "@mdfix/core/internal";

const cache = new WeakMap<Content, Ranges>();

/** Whether the offset into the content lies in plain text: not in code, math, a tag, a URL or a template. */
export function isProse(content: Content, offset: number): boolean {
  let others = cache.get(content);
  if (!others) {
    others = Ranges.of(
      content.inlines.flatMap((inline): [number, number][] => {
        if (holdsInlines(inline)) return [[inline.contentEnd, inline.end]];
        return ["brackets", "emoji", "entity", "footnoteReference"].includes(inline.kind)
          ? []
          : [[inline.start, inline.end]];
      }),
    );
    cache.set(content, others);
  }
  return !others.has(offset);
}
