import { availableParallelism } from "node:os";

/** The pace of the first files says nothing. */
const FIRST_ESTIMATE_MS = 150;
/** A thread compiles the code anew. Until that is done, V8's compiler and collector keep a second core busy. */
const WARM_UP_MS = 1000;
/** The work that repays the start of one thread. */
const MS_PER_THREAD = 1000;

/** How many threads, the first included, a run should have once it took this long for this share of its files. */
export function threadsThatPay(elapsedMs: number, shareDone: number): number {
  const byWorkLeft = Math.floor((elapsedMs / shareDone - elapsedMs) / MS_PER_THREAD);
  if (elapsedMs < FIRST_ESTIMATE_MS || byWorkLeft < 2) return 1;
  const cores = availableParallelism();
  return Math.min(byWorkLeft, elapsedMs < WARM_UP_MS ? Math.ceil(cores / 2) : cores);
}
