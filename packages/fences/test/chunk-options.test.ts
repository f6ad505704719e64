import { expect, test } from "vitest";
import { moveChunkOptions } from "../src";

const chunk = (header, ...lines) => `\`\`\`${[header, ...lines].join("\n")}\n\`\`\`\n`;
const move = (text) => moveChunkOptions(text, { flavor: "quarto" });

test.each([
  [chunk("{r cones, echo=FALSE}", "x"), chunk("{r}", "#| label: cones", "#| echo: false", "", "x")],
  [chunk("{r, fig.width = 7.5, label='a'}"), chunk("{r}", '#| label: "a"', "#| fig-width: 7.5")],
  [chunk("{r 01}", "#| eval: true", "", "", "x"), chunk("{r}", '#| label: "01"', "#| eval: true", "", "x")],
  [chunk("{r no}", "x"), chunk("{r}", '#| label: "no"', "", "x")],
  [
    chunk(`{r, fig.cap='A, "b": \\\\alpha\\'s', dependson=c("a", "b"), echo=T}`, "x"),
    chunk('{r, dependson=c("a", "b"), echo=T}', `#| fig-cap: "A, \\"b\\": \\\\alpha's"`, "", "x"),
  ],
  [chunk("{sql, eval=FALSE}", "x"), chunk("{sql}", "--| eval: false", "", "x")],
  [chunk("{r}", "#| echo: true", "x"), chunk("{r}", "#| echo: true", "", "x")],
  [`- ${chunk("{r a}", "  x").replace(/\n```/, "\n  ```")}`, "- ```{r}\n  #| label: a\n\n  x\n  ```\n"],
])("%j becomes %j", (before, after) => {
  expect(move(before)).toBe(after);
  expect(move(after)).toBe(after);
});

test.each([
  [
    "values that are no literal of the option's type",
    chunk('{r, eval=2:3, echo="yes", fig.cap=paste("a"), dpi=010}', "x"),
  ],
  ["two strings", chunk('{r, fig.cap="a" %+% "b"}', "x")],
  ["an option that the body sets too", chunk("{r, echo=FALSE}", "#| echo: true", "", "x")],
  ["options in R's own syntax below", chunk("{r a}", "#| echo=TRUE", "x")],
  ["an engine whose comments are unknown", chunk("{css, echo=FALSE}", "x")],
  ["a chunk that is only shown", chunk("{{r a}}", "x") + chunk("{.r a=1}", "x") + "~~~{r a}\nx\n~~~\n"],
  ["a string that never closes", chunk('{r a, fig.cap="b}', "x")],
])("leaves %s", (_, text) => expect(move(text)).toBe(text));

test("leaves a flavor without chunks", () => {
  expect(moveChunkOptions(chunk("{r a}", "x"))).toBe(chunk("{r a}", "x"));
});
