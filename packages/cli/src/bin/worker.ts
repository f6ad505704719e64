// The far end of `TaskWorker`: says that it is ready, then answers each batch in turn.
import { parentPort, workerData } from "node:worker_threads";
import { COMMANDS } from "../commands";
import { processBatch, type FileJob } from "../run/process-file";
import type { WorkerSetup } from "../run/task-worker";

async function serve({ command, options }: WorkerSetup): Promise<void> {
  const { createTask } = await COMMANDS.get(command)!.load();
  const task = createTask!(options as never, 1);
  let previous = Promise.resolve();
  parentPort!.on("message", (jobs: FileJob[]) => {
    previous = previous.then(async () => parentPort!.postMessage(await processBatch(jobs, task)));
  });
  parentPort!.postMessage([]);
}

void serve(workerData as WorkerSetup);
