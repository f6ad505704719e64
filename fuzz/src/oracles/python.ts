import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Oracle } from ".";
import { normalizeHtml } from "./html";

/** A renderer that runs in one Python process. Debian's packages install for the system's Python. */
export function pythonOracle(name: "cmark-gfm" | "python-markdown"): Oracle {
  const script = fileURLToPath(new URL("render.py", import.meta.url));
  const child = spawn("/usr/bin/python3", [script, name], { stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async read(text) {
      child.stdin.write(`${JSON.stringify(text)}\n`);
      const answer = await answers.next();
      if (answer.done) throw new Error(`${name} is not installed; see fuzz/README.md`);
      const html = JSON.parse(answer.value) as string | null;
      return html === null ? undefined : normalizeHtml(html);
    },
    close: () => child.stdin.end(),
  };
}
