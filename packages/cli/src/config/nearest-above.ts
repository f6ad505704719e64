import { dirname } from "node:path";

/** Turns a question about one folder into one about the nearest folder, upwards, that has an answer. */
export function nearestAbove<Answer>(
  ask: (folder: string) => Answer | undefined,
): (folder: string) => Answer | undefined {
  const answers = new Map<string, Answer | undefined>();
  return function search(folder) {
    if (!answers.has(folder)) {
      const parent = dirname(folder);
      answers.set(folder, ask(folder) ?? (parent === folder ? undefined : search(parent)));
    }
    return answers.get(folder);
  };
}
