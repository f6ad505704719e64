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
