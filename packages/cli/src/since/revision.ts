import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { nearestAbove } from "../config/nearest-above";
import { describeError, InputError } from "../errors";
import { decode } from "../files/encoding";
import { pathWithin } from "../files/paths";
import { readSourceFile } from "../files/read";
import { isMarkdownName } from "../files/selection";
import { git, gitRecords, readBlobs } from "./git";
import { originFinder } from "./renames";

/** What `--since` asks about. */
interface Question {
  revision: string;
  /** The paths of the command line. They choose the repositories. */
  operands: readonly string[];
  /** Absolute paths. */
  paths: readonly string[];
  encodingOf: (path: string) => string | undefined;
  /** The text of standard input, which stands for the one file of `paths`. */
  input?: string;
}

/** The text that each file had at the revision, or `undefined` for a new file. An unchanged file has no entry. */
export type FormerTexts = Map<string, string | undefined>;

/** Git knows a file by its real path. What does not exist, such as the last part of a glob, stays as it is. */
function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

function textOf(read: () => Buffer, encoding: string | undefined): string | undefined {
  try {
    return decode(read(), encoding).text;
  } catch {
    // The run reports a file that it cannot read. A past version that is no text leaves nothing to keep.
    return undefined;
  }
}

function treeOf(top: string, revision: string): string {
  try {
    const object = git(top, ["rev-parse", "--verify", "--end-of-options", revision]).toString().trim();
    return git(top, ["rev-parse", "--verify", "--end-of-options", `${object}^{tree}`])
      .toString()
      .trim();
  } catch {
    const isShallow = git(top, ["rev-parse", "--is-shallow-repository"]).toString().startsWith("true");
    throw new InputError(
      `git knows no revision "${revision}"${isShallow ? " in this shallow clone; fetch it first" : ""}`,
    );
  }
}

/** `files` maps each file's path to its real path. */
function addFormerTexts(top: string, files: Map<string, string>, question: Question, texts: FormerTexts): void {
  const { revision, encodingOf, input } = question;
  const tree = treeOf(top, revision);
  // macOS lists a name such as `é` in two code points, where git has one.
  const keyOf = (name: string): string => name.normalize("NFC");
  const idByName = new Map<string, string>();
  for (const record of gitRecords(top, ["ls-tree", "-r", "-z", tree])) {
    const [, id, name] = /^100\d+ blob (\w+)\t(.*)$/s.exec(record) ?? [];
    if (id) idByName.set(keyOf(name!), id);
  }
  const differing = gitRecords(top, ["diff", "--name-only", "--no-renames", "--no-ext-diff", "-z", tree, "--"]);
  const differs = new Set(differing.map(keyOf));

  const edited = new Map<string, string>();
  const added: string[] = [];
  for (const [path, real] of files) {
    const name = keyOf(pathWithin(top, real) ?? real);
    const id = idByName.get(name);
    if (id === undefined) added.push(path);
    else if (input !== undefined || differs.has(name)) edited.set(path, id);
  }
  const endings = new Set(added.map((path) => extname(path)));
  const removed = (added.length > 0 ? differing : [])
    .filter((name) => (isMarkdownName(name) || endings.has(extname(name))) && !existsSync(join(top, name)))
    .flatMap((name) => idByName.get(keyOf(name)) ?? []);

  const blobs = readBlobs(top, [...edited.values(), ...removed]);
  const formerText = (id: string, path: string): string | undefined => textOf(() => blobs.get(id)!, encodingOf(path));
  for (const [path, id] of edited) texts.set(path, formerText(id, path));
  const originOf = originFinder(removed.flatMap((id) => formerText(id, added[0]!) ?? []));
  for (const path of added) {
    const text = removed.length > 0 ? (input ?? textOf(() => readSourceFile(path).bytes, encodingOf(path))) : undefined;
    texts.set(path, text && originOf(text));
  }
}

/** Asks git what the files were at a revision. Those of a submodule count as unchanged, unless an operand lies in it. */
export function formerTexts(question: Question): FormerTexts {
  const repositoryAt = nearestAbove((folder) => (existsSync(join(folder, ".git")) ? folder : undefined));
  const filesByRepository = new Map<string | undefined, Map<string, string>>();
  for (const operand of question.operands) filesByRepository.set(repositoryAt(realPathOf(resolve(operand))), new Map());
  for (const path of question.paths) {
    const real = realPathOf(path);
    filesByRepository.get(repositoryAt(dirname(real)))?.set(path, real);
  }
  const texts: FormerTexts = new Map();
  try {
    for (const [folder, files] of filesByRepository) {
      // Without a `.git`, the environment may still name a repository. If not, git tells the cause.
      const top = git(folder ?? process.cwd(), ["rev-parse", "--show-toplevel"])
        .toString()
        .replace(/\r?\n$/, "");
      const outside = [...files.values()].find((real) => pathWithin(realPathOf(top), real) === undefined);
      if (outside) throw new InputError(`${outside} is not in a git repository`);
      addFormerTexts(realPathOf(top), files, question, texts);
    }
  } catch (error) {
    throw new InputError(`--since: ${describeError(error)}`);
  }
  return texts;
}
