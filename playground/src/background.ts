import type { Report } from "./report";
import type { State } from "./state";

/** Runs mdfix in a worker, so that a long document does not hold up typing. Only the latest state is answered. */
export function startBackground(
  onReport: (report: Report) => void,
  onFailure: (cause: string) => void,
): (state: State) => void {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  let isBusy = false;
  let waiting: State | undefined;

  function submit(state: State): void {
    waiting = isBusy ? state : undefined;
    if (!isBusy) worker.postMessage(state);
    isBusy = true;
  }

  function finish(answer: () => void): void {
    isBusy = false;
    if (waiting) submit(waiting);
    else answer();
  }

  worker.addEventListener("message", ({ data }: MessageEvent<Report>) => finish(() => onReport(data)));
  worker.addEventListener("error", (event) => {
    if (event instanceof ErrorEvent) finish(() => onFailure(event.message));
    else onFailure("its code did not load. Reload the page.");
  });
  return submit;
}
