/** Runs a job when its turn comes. */
export type ToolPool = <Result>(job: () => Promise<Result>) => Promise<Result>;

/** A pool that runs at most `size` jobs at once, in the order they came. */
export function createToolPool(size: number): ToolPool {
  const waiting: (() => void)[] = [];
  let free = size;
  return async (job) => {
    if (free > 0) free--;
    else await new Promise<void>((start) => waiting.push(start));
    try {
      return await job();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}

/** A program that is about to start. */
export interface Program {
  /** Its name, or its path if a project supplies it. */
  name: string;
  /** The settings file that asks for it. */
  origin: string;
  /** Whether a project's files name it, supply it, or give it code to run. */
  isFromProject: boolean;
  /** Its arguments, where settings have changed them. */
  args: readonly string[];
}

/** How a run, or an editor, lets programs start. */
export interface Tools {
  pool: ToolPool;
  /** Called before each start, to tell or ask the user. */
  allows: (program: Program) => boolean | Promise<boolean>;
}

/** `ruff, named in mdfix.toml`. */
export function describeProgram({ name, args, origin }: Program): string {
  // JSON shows the control characters with which a settings file could hide a part of this line.
  const words = [name, ...args].map((word) => (/^[\w./=:@+{}\\-]+$/.test(word) ? word : JSON.stringify(word)));
  return `${words.join(" ")}, named in ${origin}`;
}

/** Tools that the user has asked for, so that each is only named. */
export function announcing(pool: ToolPool, say: (message: string) => void): Tools {
  const said = new Set<string>();
  const allows: Tools["allows"] = (program) => {
    const message = `running ${describeProgram(program)}`;
    if (said.size < said.add(message).size) say(message);
    return true;
  };
  return { pool, allows };
}

/** The same tools, of which at most `limit` run at once. Nothing or 0 sets no limit. */
export function withLimit(tools: Tools, limit: number | undefined): Tools {
  if (!limit) return tools;
  const inTurn = createToolPool(limit);
  return { ...tools, pool: (job) => inTurn(() => tools.pool(job)) };
}
