import { type MovePlan, planMoves } from "@mdfix/lint/internal";
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { SETTINGS_FLAGS, settingsRequest } from "../arguments/shared-flags";
import { nearestAbove } from "../config/nearest-above";
import { SettingsResolver } from "../config/resolver";
import { describeError, InputError, isInputError } from "../errors";
import { Discovery } from "../files/discover";
import { createDiskHost, toHostPath } from "../files/disk-host";
import { displayPath } from "../files/paths";
import { assertIsFree, entryAt, isSameEntry, moveEntry } from "../move/move-entry";
import { prepareRewrite, type Rewrite, writeRewrite } from "../move/rewrite";
import { pathWithin } from "../platform";
import { countOf, type Reporter } from "../terminal/reporter";
import { unifiedDiff } from "../terminal/unified-diff";
import { defineCommand } from "./command";

const NOTHING_DONE = "Nothing was moved or changed.";

/** A search follows no link to a folder, so it knows each file by its real path. */
function realPlaceOf(path: string): string {
  const folder = dirname(path);
  return join(existsSync(folder) ? realpathSync.native(folder) : realPlaceOf(folder), basename(path));
}

/** As for `mv`, a folder as NEW means "into it". */
function placesOf(oldName: string, newName: string): [from: string, to: string] {
  const [from, named] = [realPlaceOf(resolve(oldName)), realPlaceOf(resolve(newName))];
  const entry = entryAt(from);
  if (!entry) throw new InputError(`${oldName}: no such file or directory`);
  const isFolder = existsSync(named)
    ? statSync(named).isDirectory() && !isSameEntry(from, named)
    : /[\\/]$/.test(newName) && !entry.isDirectory();
  const to = isFolder ? realPlaceOf(join(named, basename(from))) : named;
  if (to === from) throw new InputError(`${oldName} is there already`);
  if (pathWithin(from, to) !== undefined) throw new InputError(`${oldName} cannot be moved into itself`);
  assertIsFree(from, to);
  return [from, to];
}

/** The repository, or else the folder of the settings or the working directory. */
function searchRootOf(from: string, resolver: SettingsResolver): string {
  const repository = nearestAbove((folder) => (existsSync(join(folder, ".git")) ? folder : undefined))(dirname(from));
  const around = [resolver.scopeOf(dirname(from)).root, process.cwd()].filter((it) => pathWithin(it, from));
  return repository ?? around.sort((a, b) => a.length - b.length)[0] ?? dirname(from);
}

function plan(from: string, to: string, resolver: SettingsResolver, reporter: Reporter): MovePlan {
  const discovery = new Discovery(resolver, {
    forceExclude: false,
    anyExtension: false,
    onProblem: (severity, path, code, message) => reporter.diagnostic(displayPath(path), { severity, code, message }),
  });
  const documents = discovery.find([searchRootOf(from, resolver)]).map(toHostPath);
  const host = createDiskHost((path) => resolver.settingsOf(path));
  return planMoves([{ from: toHostPath(from), to: toHostPath(to) }], documents, host);
}

/** Returns the files for which `work` has succeeded, and reports the others. */
function forEachFile<File, Result>(
  files: readonly File[],
  pathOf: (file: File) => string,
  work: (file: File) => Result,
  reporter: Reporter,
): Result[] {
  return files.flatMap((file) => {
    try {
      return [work(file)];
    } catch (error) {
      const line = isInputError(error) ? error.line : undefined;
      const message = describeError(error);
      reporter.diagnostic(displayPath(resolve(pathOf(file))), {
        severity: "error",
        code: "not-updated",
        message,
        line,
      });
      return [];
    }
  });
}

function describeLinks(rewrites: readonly Rewrite[]): string {
  const links = rewrites.reduce((sum, { linkCount }) => sum + linkCount, 0);
  return `${countOf(links, "link")} in ${countOf(rewrites.length, "file")}`;
}

function carryOut(from: string, to: string, rewrites: readonly Rewrite[], reporter: Reporter): void {
  try {
    moveEntry(from, to);
  } catch (error) {
    throw new InputError(`${displayPath(from)} cannot be moved: ${describeError(error)}. ${NOTHING_DONE}`);
  }
  const written = forEachFile(
    rewrites,
    ({ newPath }) => newPath,
    (it) => (writeRewrite(it), it),
    reporter,
  );
  const done = `Moved ${displayPath(from)} to ${displayPath(to)}, and updated ${describeLinks(written)}`;
  if (written.length === rewrites.length) return reporter.summary(done);
  const isWritten = new Set(written);
  const names = (files: readonly Rewrite[]): string =>
    files.map(({ newPath }) => `\n  ${displayPath(newPath)}`).join("");
  const left = rewrites.filter((it) => !isWritten.has(it));
  throw new InputError(
    `${done}${written.length > 0 ? ":" : ""}${names(written)}\nNot updated, ${describeLinks(left)}:${names(left)}`,
  );
}

/** `mdfix move`. */
export const command = defineCommand({
  usage: "move [FLAGS] OLD NEW",
  about:
    "Moves or renames a file or folder, and updates the links to it and in it. If NEW\n" +
    "is a folder, OLD goes into it. Exits with 1 if a link could not follow.",
  flags: { "dry-run": { short: "n", help: "Print the diff, and change nothing" }, ...SETTINGS_FLAGS },
  run({ flags, operands, reporter }) {
    if (operands.length !== 2) throw new InputError("move takes two paths, OLD and NEW");
    const [from, to] = placesOf(operands[0]!, operands[1]!);
    const resolver = new SettingsResolver(settingsRequest(flags), (message) => reporter.warn(message));
    const { files, stuck } = plan(from, to, resolver, reporter);
    const prepare = (file: MovePlan["files"][number]): Rewrite =>
      prepareRewrite(file, resolver.settingsOf(resolve(file.path)).encoding);
    const rewrites = forEachFile(files, ({ path }) => path, prepare, reporter);
    if (reporter.errorCount > 0) throw new InputError(NOTHING_DONE);

    const isDry = flags["dry-run"];
    for (const { path, newPath, line, column, message } of stuck) {
      const name = displayPath(resolve(isDry ? path : newPath));
      reporter.diagnostic(name, { severity: "warning", code: "link-left-behind", message, line, column });
    }
    if (!isDry) carryOut(from, to, rewrites, reporter);
    else {
      for (const { path, before, after } of rewrites) {
        reporter.result(unifiedDiff(displayPath(path), before, after, reporter.colorsResults));
      }
      reporter.summary(`Would move ${displayPath(from)} to ${displayPath(to)}, and update ${describeLinks(rewrites)}`);
    }
    return stuck.length;
  },
});
