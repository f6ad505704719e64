import { join } from "node:path";
import { readDataMentioning } from "./read-data";
import { asTable } from "./tool";

/** The arguments of a hook that the folder's pre-commit settings run, if they do. */
export function preCommitHook(folder: string, id: string): { name: string; args: string[] } | undefined {
  const file = readDataMentioning(join(folder, ".pre-commit-config.yaml"), id);
  const hooks = [file?.data.repos]
    .flat()
    .flatMap((repository) => asTable(repository).hooks)
    .map(asTable);
  const hook = hooks.find((each) => each.id === id);
  return hook && { name: file!.name, args: Array.isArray(hook.args) ? hook.args.map(String) : [] };
}
