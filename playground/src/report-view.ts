import type { Row } from "./changes";
import { jumpTo } from "./editor";
import { byId, element } from "./elements";
import { showKept } from "./kept-view";
import type { Finding, Report } from "./report";

function rowElement({ kind, pieces }: Row): HTMLElement {
  const mark = kind === "removed" ? "del" : "ins";
  const children = pieces.map(({ text, isChanged }) => (isChanged ? element(mark, "", [text]) : text));
  // Without the break, an empty line would be lost from a selection that is copied.
  return element("div", `row ${kind}`, children.length > 0 ? children : [element("br", "")]);
}

function findingElement(finding: Finding): HTMLElement {
  const { severity, line, column, message, help, code } = finding;
  const button = element("button", "", [
    element("span", "place", [`${line}:${column}`]),
    element("span", `severity ${severity}`, [severity]),
    element("span", "message", [message, element("span", "help", help ? [` ${help}`] : [])]),
    element("code", "", [code]),
  ]);
  button.addEventListener("click", () => jumpTo(finding));
  return element("li", "", [button]);
}

function summaryOf(rows: Row[]): string {
  const added = rows.filter(({ kind }) => kind === "added").length;
  const removed = rows.filter(({ kind }) => kind === "removed").length;
  return added + removed === 0 ? "No changes" : `+${added} −${removed}`;
}

/** Fills the result, and the two lists below. */
export function showReport({ rows, findings, kept }: Report): void {
  const list = document.createDocumentFragment();
  for (const finding of findings) list.append(findingElement(finding));
  byId("findings").replaceChildren(list);
  byId("finding-count").textContent = String(findings.length || "None");
  byId("result").replaceChildren(element("div", "rows", rows.map(rowElement)));
  byId("summary").textContent = summaryOf(rows);
  showKept(kept);
}

/** Shows a message above the panes, or with `""` hides it. */
export function showProblem(message: string): void {
  Object.assign(byId("problem"), { textContent: message, hidden: message === "" });
}
