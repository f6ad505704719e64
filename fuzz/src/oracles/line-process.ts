import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Oracle } from ".";

/** A renderer in one process, which answers each line of JSON with another. `script` lies beside this module. */
export function lineProcessOracle(
  interpreter: string,
  script: string,
  name: string,
  normalize: (output: string) => string,
): Oracle {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const child = spawn(interpreter, [path, name], { stdio: ["pipe", "pipe", "inherit"] });
  // A program that is missing shows as the end of its answers.
  child.on("error", () => child.stdout.push(null));
  child.stdin.on("error", () => undefined);
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async read(text) {
      child.stdin.write(`${JSON.stringify(text)}\n`);
      const answer = await answers.next();
      if (answer.done) throw new Error(`${name} is not installed; see fuzz/README.md`);
      const output = JSON.parse(answer.value) as string | null;
      return output === null ? undefined : normalize(output);
    },
    close: () => child.stdin.end(),
  };
}
