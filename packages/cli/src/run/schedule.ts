import { availableParallelism } from "node:os";
import { createToolPool } from "../external/tool-pool";
import { failureDiagnostic, processBatch, type FileJob, type FileOutcome } from "./process-file";
import type { FileTask } from "./task";
import { TaskWorker, type WorkerSetup } from "./task-worker";
import { threadsThatPay } from "./thread-count";

/** A task to run over a list of files. */
interface Schedule<Data> {
  paths: readonly string[];
  /** Called just before a file's turn. */
  jobOf: (path: string) => FileJob;
  /** Called in the order of `paths`, whichever file ends first. */
  onOutcome: (path: string, outcome: FileOutcome<Data>) => void;
  task: FileTask<Data>;
  setup: WorkerSetup;
  /** `--jobs`. Without it, threads start only once the run proves long enough. */
  jobs: number | undefined;
  /** The task mostly waits for other processes. It then stays on this thread, where one pool bounds them. */
  runsTools: boolean;
}

const BATCH_SIZE = 8;
/** A worker has more batches waiting, because this thread sends none while it works on its own. */
const BATCHES_PER_WORKER = 3;

/** The number of threads or external tools to run at once. */
export function jobLimit(jobs: number | undefined): number {
  return jobs ?? availableParallelism();
}

/** A full heap ends only the thread, and then `refusal` is what became of the file. */
async function runAlone<Data>(
  setup: WorkerSetup,
  job: FileJob,
  refusal: FileOutcome<Data>,
): Promise<FileOutcome<Data>> {
  const worker = new TaskWorker<Data>(setup);
  try {
    await worker.ready;
    return (await worker.run([{ ...job, ownThread: "has" }]))[0]!;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY") return refusal;
    return { state: "failed", diagnostics: [failureDiagnostic(error, "internal")] };
  } finally {
    worker.stop();
  }
}

/** Runs the task on every file. Threads take batches from one queue, and this thread is one of them. */
export async function runSchedule<Data>(schedule: Schedule<Data>): Promise<void> {
  const { paths, task, jobs, runsTools } = schedule;
  const finished = new Map<number, FileOutcome<Data>[]>();
  const workers: TaskWorker<Data>[] = [];
  const workerLanes: Promise<void>[] = [];
  const oneAtATime = createToolPool(1);
  const startedAt = Date.now();
  let [taken, reported] = [0, 0];
  let failure: { error: unknown } | undefined;

  function report(start: number, outcomes: FileOutcome<Data>[]): void {
    finished.set(start, outcomes);
    for (let batch; (batch = finished.get(reported));) {
      finished.delete(reported);
      for (const outcome of batch) schedule.onOutcome(paths[reported++]!, outcome);
    }
  }

  /** Runs batches one after another, until the queue is empty or the thread behind `run` has died. */
  async function drain(run: (batch: FileJob[]) => Promise<FileOutcome<Data>[]>): Promise<void> {
    let isAlive = true;
    try {
      while (isAlive && !failure && taken < paths.length) {
        const start = taken;
        const batch = paths.slice(start, (taken += BATCH_SIZE)).map(schedule.jobOf);
        const outcomes = await run(batch).catch((error) => {
          isAlive = false;
          return batch.map((): FileOutcome<Data> => ({
            state: "failed",
            diagnostics: [failureDiagnostic(error, "internal")],
          }));
        });
        for (const [index, outcome] of outcomes.entries()) {
          if (outcome.needsOwnThread)
            outcomes[index] = await oneAtATime(() => runAlone(schedule.setup, batch[index]!, outcome));
        }
        report(start, outcomes);
      }
    } catch (error) {
      // The other lanes finish their batch first, so that no thread is stopped in the middle of a write.
      failure ??= { error };
    }
  }

  function wantedThreads(): number {
    const wanted = jobs ?? threadsThatPay(Date.now() - startedAt, taken / paths.length);
    return Math.min(wanted, Math.ceil((paths.length - taken) / BATCH_SIZE) + 1);
  }

  function startWorker(): void {
    const worker = new TaskWorker<Data>(schedule.setup);
    workers.push(worker);
    const startLanes = (): void => {
      for (let lane = 0; lane < BATCHES_PER_WORKER; lane++) workerLanes.push(drain((batch) => worker.run(batch)));
    };
    // If it fails to start, the other threads do its share.
    worker.ready.then(startLanes, () => {});
  }

  async function runHere(batch: FileJob[]): Promise<FileOutcome<Data>[]> {
    if (!runsTools) for (const wanted = wantedThreads(); workers.length + 1 < wanted;) startWorker();
    const outcomes = await processBatch(batch, task);
    if (workers.length > 0) await new Promise(setImmediate);
    return outcomes;
  }

  await Promise.all(Array.from({ length: runsTools ? jobLimit(jobs) : 1 }, () => drain(runHere)));
  await Promise.all(workerLanes);
  for (const worker of workers) worker.stop();
  if (failure) throw failure.error;
}
