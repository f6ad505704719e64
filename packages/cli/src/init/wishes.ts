import type { Aspect, Candidate } from "./candidates";
import type { PlacedAdvice } from "./tools";
import type { Firmness, Statement } from "./tools/tool";

/** What a tool asks of an aspect. */
export interface Wish {
  firmness: Firmness;
  /** The advice that it stems from, which tells the files that it is for. */
  advice: PlacedAdvice;
  /** Absent if only a width is asked for. */
  statement?: Statement;
  /** For `wrap`. */
  width?: Statement;
}

interface Said {
  statement: Statement;
  advice: PlacedAdvice;
}

/** A formatter that merely keeps the breaks yields to a linter that limits their length. */
const rankOf = ({ firmness, value }: Statement): number =>
  ({ written: 4, implied: 2, hint: 0 })[firmness] + (value === "preserve" ? 0 : 1);

/** The last word of each tool on a setting, the firmest first. */
function statementsOn(key: keyof PlacedAdvice["style"], advice: PlacedAdvice[]): Said[] {
  const byTool = new Map<number, Said>();
  for (const each of advice) if (each.style[key]) byTool.set(each.tool, { statement: each.style[key], advice: each });
  return [...byTool.values()].reverse().sort((a, b) => rankOf(b.statement) - rankOf(a.statement));
}

/** What some advice asks of an aspect, the firmest wish first. */
export function wishesFor(aspect: Aspect, advice: PlacedAdvice[]): Wish[] {
  const widths =
    aspect === "wrap"
      ? statementsOn("line-width", advice).filter(({ statement }) => statement.firmness !== "hint")
      : [];
  const wishes = statementsOn(aspect, advice).map(({ statement, advice: source }): Wish => {
    const width = widths.find((each) => each.advice.tool === source.tool) ?? widths[0];
    return {
      firmness: statement.firmness,
      advice: width?.advice.files ? width.advice : source,
      statement,
      width: width?.statement,
    };
  });
  const widthsAlone = widths.map(({ statement, advice: source }): Wish => ({
    firmness: statement.firmness,
    advice: source,
    width: statement,
  }));
  const isHint = ({ firmness }: Wish): boolean => firmness === "hint";
  return [...wishes.filter((wish) => !isHint(wish)), ...widthsAlone, ...wishes.filter(isHint)];
}

/** Whether a candidate is what a wish asks for. */
export function grants({ value, width }: Candidate, wish: Wish): boolean {
  const wantedWidth = wish.width?.value ?? 80;
  return (wish.statement?.value ?? value) === value && (width ?? wantedWidth) === wantedWidth;
}
