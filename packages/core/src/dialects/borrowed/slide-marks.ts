import type { KeepRule } from "../../parse/dialect";
import { matchesOf } from "../../parse/keeps";

const marks = matchesOf(
  /^(?:-{2,}|\?{3}|\*{3,}|_{3,}|\.[\w.-]+\[|\])[ \t]*$|^(?:class|name|layout|template|count|background-\w+):/gm,
);

/** xaringan parts slides at `---`, pauses at `--` and opens a box with `.name[`. None of these may be respelt. */
export const slideMarks: KeepRule = (document) => (document.syntax.extensions.slidePauses ? marks(document) : []);
