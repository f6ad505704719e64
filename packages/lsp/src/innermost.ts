import type { Span } from "@mdfix/lint/internal";

function holds({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** Of the spans around an offset, the smallest. One that only ends there comes last. */
export function innermost<Item extends Span>(items: readonly Item[], offset: number): Item | undefined {
  const endsHere = ({ end }: Span): number => Number(end === offset);
  return items
    .filter((item) => holds(item, offset))
    .sort((a, b) => endsHere(a) - endsHere(b) || a.end - a.start - (b.end - b.start))[0];
}
