// The far end of `TaskWorker`: says that it is ready, then answers each batch in turn.
import { parentPort, workerData } from "node:worker_threads";
import { loadCommand } from "../commands";
import { createToolPool } from "../external/tool-pool";
import { processBatch, type FileJob } from "../run/process-file";
import type { WorkerSetup } from "../run/task-worker";

async function serve({ command, options }: WorkerSetup): Promise<void> {
  const { createTask } = await loadCommand(command);
  // A run with external tools starts no workers.
  const task = createTask!(options as never, { pool: createToolPool(1), allows: () => false });
  let previous = Promise.resolve();
  parentPort!.on("message", (jobs: FileJob[]) => {
    previous = previous.then(async () => parentPort!.postMessage(await processBatch(jobs, task)));
  });
  parentPort!.postMessage([]);
}

void serve(workerData as WorkerSetup);
