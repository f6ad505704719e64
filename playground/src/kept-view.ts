import { byId, element } from "./elements";
import type { KeptLines } from "./left-alone";
import { REASONS } from "./reasons";

function pointAt(rows: HTMLElement[]): void {
  for (const row of byId("result").querySelectorAll(".chosen")) row.classList.remove("chosen");
  for (const row of rows) row.classList.add("chosen");
  // The second wins where not all of the rows fit.
  for (const row of [rows.at(-1), rows[0]]) row?.scrollIntoView({ block: "nearest" });
}

function markRun({ first, last, reason }: KeptLines, allRows: HTMLElement[]): HTMLElement {
  const { tag, text } = REASONS[reason];
  const rows = allRows.slice(first - 1, last);
  for (const row of rows) {
    row.classList.add("kept");
    row.title = text;
  }
  rows[0]?.setAttribute("data-tag", tag);
  const button = element("button", "", [
    element("span", "place", [first === last ? `${first}` : `${first}–${last}`]),
    element("span", "message", [text]),
  ]);
  button.addEventListener("click", () => pointAt(rows));
  return element("li", "", [button]);
}

/** Marks the result's rows that were left alone, and lists the reasons. */
export function showKept(kept: KeptLines[]): void {
  const rows = [...byId("result").querySelectorAll<HTMLElement>(".row:not(.removed)")];
  const list = document.createDocumentFragment();
  for (const run of kept) list.append(markRun(run, rows));
  byId("kept").replaceChildren(list);
  const count = kept.reduce((sum, { first, last }) => sum + last - first + 1, 0);
  byId("kept-count").textContent = count === 0 ? "None" : `${count} ${count === 1 ? "line" : "lines"} of the result`;
}
