import { byId } from "./elements";
import type { Finding } from "./report";

const source = byId<HTMLTextAreaElement>("source");
const gutter = byId("gutter");

function numberLines(): void {
  const numbers = source.value.split("\n").map((_, index) => index + 1);
  gutter.textContent = numbers.join("\n");
  gutter.scrollTop = source.scrollTop;
}

/** Keeps the line numbers in step with the text, and calls `onChange` after each edit. */
export function setUpEditor(onChange: () => void): void {
  source.addEventListener("scroll", () => (gutter.scrollTop = source.scrollTop));
  source.addEventListener("input", () => {
    numberLines();
    onChange();
  });
}

/** The visitor's Markdown. */
export function readText(): string {
  return source.value;
}

/** Replaces the text and scrolls to its start, without calling `onChange`. */
export function showText(text: string): void {
  source.value = text;
  source.scrollTo(0, 0);
  numberLines();
}

function spanOfLine(line: number): { start: number; end: number } {
  const lines = source.value.split("\n", line);
  const end = lines.join("\n").length;
  return { start: end - (lines.at(-1)?.length ?? 0), end };
}

/** Selects what a finding is about, and scrolls it to the middle. */
export function jumpTo(finding: Finding): void {
  const { start, end } = { ...spanOfLine(finding.line), ...finding };
  source.focus({ preventScroll: true });
  source.setSelectionRange(start, end);

  const { lineHeight, fontSize } = getComputedStyle(source);
  // A character of a monospaced font is about 0.6 em wide.
  const left = finding.column * 0.6 * parseFloat(fontSize);
  const top = finding.line * parseFloat(lineHeight);
  source.scrollTo(left - source.clientWidth / 2, top - source.clientHeight / 2);
  source.scrollIntoView({ block: "nearest" });
}
