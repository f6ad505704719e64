import { folderOf, isMarkdownPath, nameOf, stemOf } from "@mdfix/sites/internal";
import type { Workspace } from "../workspace/workspace";
import type { Moves } from "./moves";

/** What may stand between the words of a name: its own marks, their escapes, or a route's hyphen. */
const BETWEEN_WORDS = String.raw`(?:[^a-z\d/\n]|%[\da-f]{2}|&#?\w+;)*`;

function patternOf(name: string): string {
  // A route leaves out the number or the date by which pages are sorted.
  const words = name.replace(/^[\d\W_]+(?=[a-z])/i, "").match(/[a-z\d]+/gi) ?? [];
  return words.length === 0 ? "" : String.raw`${words.join(BETWEEN_WORDS)}(?![a-z\d])`;
}

/** Matches every text that may lead to what moves, or to where it goes. No other document needs a parse. */
export function suspectPattern(moves: Moves, workspace: Workspace): RegExp {
  const names = moves.all.flatMap(({ from, to }) => {
    const isFolder = workspace.kindOf(from) === "folder";
    const route = !isFolder && isMarkdownPath(from) ? workspace.pageAt(from).route : undefined;
    // `../` leads to an index page, and names nothing.
    if (/^(?:_?index|readme)\./i.test(nameOf(from)) || stemOf(nameOf(from)) === nameOf(folderOf(from))) return "";
    const own = [from, to].map((path) => (isFolder ? nameOf(path) : stemOf(nameOf(path))));
    return route === undefined ? own : [...own, nameOf(route.replace(/\/$|\.html$/, ""))];
  });
  return new RegExp([...new Set(names.map(patternOf))].join("|"), "i");
}
