import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { FileJob, FileOutcome } from "./process-file";

/** Tells a worker which task to build. */
export interface WorkerSetup {
  command: string;
  options: unknown;
}

/** A thread that runs batches of files, in the order given. */
export class TaskWorker<Data> {
  /** Settles once the thread has loaded its code. */
  readonly ready: Promise<unknown>;
  private readonly thread: Worker;
  private readonly replies: { resolve: (outcomes: FileOutcome<Data>[]) => void; reject: (error: Error) => void }[] = [];

  constructor(setup: WorkerSetup) {
    this.ready = this.nextReply();
    this.thread = new Worker(join(__dirname, "..", "worker.cjs"), { workerData: setup, stdout: true, stderr: true });
    this.thread.on("message", (outcomes: FileOutcome<Data>[]) => this.replies.shift()!.resolve(outcomes));
    this.thread.on("error", (error) => this.replies.splice(0).forEach(({ reject }) => reject(error)));
  }

  run(jobs: FileJob[]): Promise<FileOutcome<Data>[]> {
    this.thread.postMessage(jobs);
    return this.nextReply();
  }

  stop(): void {
    void this.thread.terminate();
  }

  private nextReply(): Promise<FileOutcome<Data>[]> {
    return new Promise((resolve, reject) => this.replies.push({ resolve, reject }));
  }
}
