import { expect, test } from "vitest";
import { pathOfUri, uriOfPath } from "../src/session/protocol";

test.each([
  ["file:///home/a%20b/%C3%A9.md", "/home/a b/é.md"],
  ["file:///home/docs/", "/home/docs"],
  ["file:///", "/"],
  ["file:///c%3A/Docs/a.md", "C:/Docs/a.md"],
  ["file:///C:/", "C:/"],
  ["file://server/share/a.md", "//server/share/a.md"],
])("%s is the path %s", (uri, path) => {
  expect([pathOfUri(uri), pathOfUri(uriOfPath(path))]).toEqual([path, path]);
});

test.each(["untitled:Untitled-1", "git:/home/a.md?ref"])("%s has no path", (uri) => {
  expect(pathOfUri(uri)).toBeUndefined();
});
