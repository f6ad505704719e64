import { resolve } from "node:path";
import type { FileFlagValues } from "../arguments/shared-flags";
import type { Invocation } from "../commands/command";
import type { FileSettings } from "../config/file-settings";
import { SettingsResolver, type SettingsRequest } from "../config/resolver";
import { InputError } from "../errors";
import { announcing, createToolPool, type Tools } from "../external/tool-pool";
import { Discovery } from "../files/discover";
import { decode, encode } from "../files/encoding";
import { displayPath } from "../files/paths";
import { readStandardInput } from "../files/read";
import type { FormerTexts } from "../since/revision";
import { isTerminal } from "../terminal/streams";
import { Cache } from "./cache";
import { cacheFolderOf } from "./cache-folder";
import { tuneCompilerFor } from "./compiler-tuning";
import { isCacheOffByEnvironment, jobsWanted } from "./environment";
import { assertFitsHeap } from "./heap";
import { failureDiagnostic, type FileOutcome } from "./process-file";
import { jobLimit, runSchedule } from "./schedule";
import type { FileTask } from "./task";

/** A command's task, and the command line to run it for. */
interface TaskRun<Options, Data> extends Invocation<FileFlagValues> {
  /** The row of `COMMANDS` whose file exports `createTask`. It also names the command's part of the cache. */
  command: string;
  createTask: (options: Options, tools: Tools) => FileTask<Data>;
  /** Plain data, as workers get a copy. It is not part of the cache key. */
  options: Options;
  settings: SettingsRequest;
  usesCache: boolean;
  /** Whether the task will start external programs for a file with these settings. */
  runsTools: (settings: FileSettings) => boolean;
  /** The flag that makes sense for one file only, if one was given. */
  needsOneFile?: string;
  /** A git revision. Only files that differ from it are taken, and each comes with its former text. */
  since?: string;
  /** Take a named file whatever its extension. */
  anyExtension?: boolean;
  /** Turns the operands into files, where the task takes more than the documents that `find` gives. */
  findFiles?: (
    operands: string[],
    find: (operands: string[]) => string[],
    settingsOf: (path: string) => FileSettings,
  ) => string[];
  onData?: (name: string, data: Data) => void;
}

/** The counts of a run. */
export interface Totals {
  isStandardInput: boolean;
  files: number;
  written: number;
  failed: number;
  findings: number;
}

/** One run of a task over what the command line names. */
class Runner<Options, Data> {
  readonly totals: Totals = { isStandardInput: false, files: 0, written: 0, failed: 0, findings: 0 };
  private readonly jobs: number | undefined;
  private readonly resolver: SettingsResolver;
  private readonly discovery: Discovery;

  constructor(private readonly run: TaskRun<Options, Data>) {
    const { flags, reporter } = run;
    this.jobs = jobsWanted(flags.jobs);
    this.resolver = new SettingsResolver(run.settings, (message) => reporter.warn(message));
    this.discovery = new Discovery(this.resolver, {
      forceExclude: flags["force-exclude"] ?? false,
      anyExtension: run.anyExtension ?? flags.flavor !== undefined,
      onProblem: (severity, path, code, message) => reporter.diagnostic(displayPath(path), { severity, code, message }),
    });
  }

  async onStandardInput(): Promise<void> {
    const { flags, reporter, runsTools } = this.run;
    const given = flags["stdin-filename"];
    const [path, name] = [resolve(given ?? "stdin.md"), given ?? "<stdin>"];
    const settings = this.resolver.settingsOf(path);
    const isExcluded = given !== undefined && flags["force-exclude"] && this.discovery.isExcluded(path, false);
    this.totals.isStandardInput = true;
    let outcome: FileOutcome<Data>;
    let bytes: Buffer | undefined;
    let failureCode = "unreadable";
    try {
      const input = await readStandardInput();
      const { text, codec } = decode(input, settings.encoding);
      failureCode = "too-large";
      assertFitsHeap(text, this.run.command);
      failureCode = "unreadable";
      tuneCompilerFor(text.length);
      const formerText = (await this.formerTextsOf([path], [path], text))?.get(path);
      const task = this.createTask(runsTools(settings));
      const { replacement, ...result } = await task({ path, name, text, settings, formerText });
      // An editor replaces its buffer with what we print, so an excluded file is echoed.
      if (replacement !== undefined) bytes = isExcluded ? input : encode(replacement, codec);
      outcome = { ...(isExcluded ? {} : result), state: "untouched" };
    } catch (error) {
      outcome = { state: "failed", diagnostics: [failureDiagnostic(error, failureCode)] };
    }
    this.report(name, outcome);
    if (bytes) reporter.result(bytes);
  }

  async onFiles(): Promise<void> {
    const { command, options, flags, operands, reporter, needsOneFile } = this.run;
    const find = (named: string[]): string[] => this.discovery.find(named);
    let paths = this.run.findFiles?.(operands, find, (path) => this.resolver.settingsOf(path)) ?? find(operands);
    if (needsOneFile && paths.length > 1) throw new InputError(`${needsOneFile} needs one file, not ${paths.length}`);
    if (paths.length === 0 && reporter.errorCount === 0 && !flags["force-exclude"] && this.run.since === undefined)
      reporter.warn("no Markdown files found");
    const formerTexts = await this.formerTextsOf(operands, paths);
    if (formerTexts) paths = paths.filter((path) => formerTexts.has(path));
    if (formerTexts?.size === 0) reporter.summary(`No Markdown file differs from ${this.run.since}`);
    // Every settings file is read here, so a fault in any of them stops the run before the first write.
    const settings = new Map(paths.map((path) => [path, this.resolver.settingsOf(path)]));
    const runsTools = [...new Set(settings.values())].some(this.run.runsTools);

    const cache = this.openCache();
    await runSchedule({
      paths,
      jobOf: (path) => ({
        path,
        settings: settings.get(path)!,
        cachedDigest: cache?.lookUp(path),
        formerText: formerTexts?.get(path),
        command,
        ownThread: runsTools && this.run.runsTools(settings.get(path)!) ? "impossible" : "possible",
      }),
      onOutcome: (path, outcome) => {
        if (outcome.digest) cache?.record(path, outcome.digest);
        this.report(displayPath(path), outcome);
        reporter.progress(this.totals.files, paths.length);
      },
      task: this.createTask(runsTools),
      setup: { command, options },
      jobs: this.jobs,
      runsTools,
    });
    cache?.flush();
  }

  private async formerTextsOf(operands: string[], paths: string[], input?: string): Promise<FormerTexts | undefined> {
    const { since: revision } = this.run;
    if (revision === undefined) return undefined;
    const { formerTexts } = await import("../since/revision");
    const encodingOf = (path: string): string | undefined => this.resolver.settingsOf(path).encoding;
    return formerTexts({ revision, operands, paths, encodingOf, input });
  }

  private createTask(runsTools: boolean): FileTask<Data> {
    const { createTask, options, reporter } = this.run;
    const pool = createToolPool(runsTools ? jobLimit(this.jobs) : 1);
    return createTask(
      options,
      announcing(pool, (message) => reporter.summary(`note: ${message}`)),
    );
  }

  private openCache(): Cache | undefined {
    const { usesCache, since, flags, command } = this.run;
    if (!usesCache || since !== undefined || flags["no-cache"] || isCacheOffByEnvironment()) return undefined;
    if (this.resolver.scopeOf(process.cwd()).settings.cache === false) return undefined;
    return new Cache(cacheFolderOf(flags["cache-dir"], this.resolver), command);
  }

  private report(name: string, { state, diagnostics = [], output, findings = 0, data }: FileOutcome<Data>): void {
    const { reporter, onData } = this.run;
    this.totals.files++;
    this.totals.findings += findings;
    if (state !== "untouched") this.totals[state]++;
    for (const diagnostic of diagnostics) reporter.diagnostic(name, diagnostic);
    if (output) reporter.result(output);
    if (data !== undefined) onData?.(name, data);
  }
}

/**
 * Runs a task over the named files, folders and globs, or over standard input if there is none or just `-`. With
 * `since`, none stands for the working directory.
 */
export async function runTask<Options, Data = never>(run: TaskRun<Options, Data>): Promise<Totals> {
  const { operands, flags } = run;
  if (run.since !== undefined && flags["stdin-filename"] === undefined) {
    if (operands.length === 0) return runTask({ ...run, operands: ["."] });
    if (operands.includes("-")) throw new InputError("--since needs --stdin-filename to compare standard input");
  }
  const hasPaths = operands.some((operand) => operand !== "-");
  if (hasPaths && (operands.includes("-") || flags["stdin-filename"] !== undefined)) {
    throw new InputError("give either paths or standard input, not both");
  }
  if (operands.length === 0 && isTerminal(0)) {
    throw new InputError("name a file or folder, such as . for this one, or pipe a document in");
  }
  const runner = new Runner(run);
  await (hasPaths ? runner.onFiles() : runner.onStandardInput());
  return runner.totals;
}
