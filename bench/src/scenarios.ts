import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeCorpus, readSite, writeCorpus, type Corpus } from "./corpus";
import { runOnce, type Contender } from "./measure";
import { LINTERS, MDFIX, mdfix, OXFMT, oxfmt, type Build, type Tool } from "./tools";

/** What a scenario is built from. */
export interface Setting {
  /** The folder that was named. */
  source: string;
  /** Its `.md` files. */
  corpus: Corpus;
  /** mdfix, and the baseline if there is one. */
  builds: Build[];
  /** The builds, and the peers that were asked for. */
  tools: Tool[];
  /** A folder to make working directories in. */
  scratch: string;
}

/** One table of the report. */
export type Scenario = (setting: Setting) => { title: string; contenders: Contender[] };

const DOCUMENTS = "docs";

function formatting(
  tool: Tool,
  corpus: Corpus,
  scratch: string,
  path = DOCUMENTS,
): Required<Omit<Contender, "exitCodes">> {
  const folder = mkdtempSync(join(scratch, `${tool.name}-`));
  // A repository's root ends each tool's search for settings and ignore files.
  mkdirSync(join(folder, ".git"));
  for (const [name, text] of Object.entries(tool.files ?? {})) writeFileSync(join(folder, name), text);
  return {
    name: tool.name,
    command: tool.format(path),
    folder,
    prepare: () => writeCorpus(corpus, join(folder, DOCUMENTS)),
    verify() {
      const after = readSite(join(folder, DOCUMENTS));
      const isUntouched = [...corpus].every(([name, bytes]) => after.get(name)?.equals(bytes));
      if (isUntouched) throw new Error(`${tool.name} changed no file; give it documents that need formatting`);
    },
  };
}

const folder: Scenario = ({ corpus, tools, scratch }) => ({
  title: `Format in place: ${describeCorpus(corpus)}`,
  contenders: tools.map((tool) => formatting(tool, corpus, scratch)),
});

const site: Scenario = ({ source, builds, scratch }) => {
  const files = readSite(source);
  const pages: Corpus = new Map([...files].filter(([name]) => /\.mdx?$/.test(name)));
  if (pages.size === 0) throw new Error(`${source} holds no .md or .mdx file`);
  return {
    title: `Format a site in place, with its settings files: ${describeCorpus(pages)}`,
    contenders: [
      ...builds.map((build) => formatting(build, files, scratch)),
      // Given the folder, it would format the site's scripts and settings too.
      formatting(OXFMT, files, scratch, `${DOCUMENTS}/**/*.{md,mdx}`),
    ],
  };
};

const check: Scenario = ({ corpus, builds, scratch }) => {
  const formattedBy = (tool: Tool): string => {
    const contender = formatting(tool, corpus, scratch);
    contender.prepare();
    runOnce(contender);
    return contender.folder;
  };
  return {
    title: `Check files that each tool has formatted: ${describeCorpus(corpus)}`,
    contenders: [
      ...builds.flatMap((build): Contender[] => {
        const folder = formattedBy(build);
        return [
          { name: `${build.name}, cached`, command: build.run("format", "--check", DOCUMENTS), folder },
          { name: `${build.name}, no cache`, command: build.run("format", "--check", "--no-cache", DOCUMENTS), folder },
        ];
      }),
      // It may still find differences in its own output.
      { name: "oxfmt", command: oxfmt("--check", DOCUMENTS), folder: formattedBy(OXFMT), exitCodes: [0, 1] },
    ],
  };
};

const file: Scenario = ({ corpus, tools, scratch }) => {
  const distance = (bytes: Buffer): number => Math.abs(bytes.length - 16_000);
  const single: Corpus = new Map([
    ["one.md", [...corpus.values()].reduce((a, b) => (distance(b) < distance(a) ? b : a))],
  ]);
  writeFileSync(join(scratch, "empty.cjs"), "");
  return {
    title: `Format in place: ${describeCorpus(single)}`,
    contenders: [
      ...tools.map((tool) => formatting(tool, single, scratch, `${DOCUMENTS}/one.md`)),
      { name: "empty node", command: [process.execPath, "empty.cjs"], folder: scratch },
    ],
  };
};

const large: Scenario = ({ corpus, tools, scratch }) => {
  const parts: Buffer[] = [];
  let size = 0;
  for (const bytes of corpus.values()) if ((size += bytes.length) <= 2_000_000) parts.push(bytes, Buffer.from("\n\n"));
  const joined: Corpus = new Map([["one.md", Buffer.concat(parts)]]);
  return {
    title: `Format in place: ${describeCorpus(joined)}`,
    contenders: tools.map((tool) => formatting(tool, joined, scratch, `${DOCUMENTS}/one.md`)),
  };
};

const many: Scenario = ({ corpus, scratch }) => {
  const documents = [...corpus.values()];
  const repeated = (count: number): Corpus =>
    new Map(
      Array.from({ length: count }, (_, index) => [
        `${Math.floor(index / 100)}/${index}.md`,
        documents[index % documents.length]!,
      ]),
    );
  return {
    title: "mdfix on copies of the documents, 100 to a folder",
    contenders: [2000, 20_000].map((count) => ({
      ...formatting(MDFIX, repeated(count), scratch),
      name: `${count} files`,
    })),
  };
};

const lint: Scenario = ({ corpus, builds, scratch }) => ({
  title: `Lint, each tool with its own default rules: ${describeCorpus(corpus)}`,
  contenders: [
    ...builds.map(({ name, run }) => ({ name, lint: (path: string) => run("lint", "--no-cache", path) })),
    ...LINTERS,
  ].map(({ name, lint }) => {
    const folder = mkdtempSync(join(scratch, `${name}-`));
    mkdirSync(join(folder, ".git"));
    writeCorpus(corpus, join(folder, DOCUMENTS));
    return { name, command: lint(DOCUMENTS), folder, exitCodes: [0, 1] };
  }),
});

const init: Scenario = ({ corpus, scratch }) => {
  const folder = mkdtempSync(join(scratch, "init-"));
  mkdirSync(join(folder, ".git"));
  writeCorpus(corpus, join(folder, DOCUMENTS));
  return {
    title: `Choose settings: ${describeCorpus(corpus)}`,
    contenders: [
      {
        name: "mdfix format --check",
        command: mdfix("format", "--check", "--no-cache", "."),
        folder,
        exitCodes: [0, 1],
      },
      { name: "mdfix init", command: mdfix("init", "--dry-run"), folder },
    ],
  };
};

/** Every scenario, by its name on the command line. */
export const SCENARIOS: Record<string, Scenario> = { folder, site, check, file, large, lint, init, many };
