const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const pending = new Set<() => void>();

function undoAll(): void {
  for (const undo of [...pending].reverse()) undo();
}

// A language server exits when its editor says so, whatever tools still run.
process.on("exit", undoAll);

function undoAllAndEnd(signal: NodeJS.Signals): void {
  undoAll();
  for (const name of SIGNALS) process.off(name, undoAllAndEnd);
  process.kill(process.pid, signal);
}

/** Has `undo` run if a signal or an exit ends this process, until the returned function is called. */
export function undoOnSignal(undo: () => void): () => void {
  if (pending.size === 0) for (const name of SIGNALS) process.on(name, undoAllAndEnd);
  pending.add(undo);
  return () => {
    // A listener makes a signal wait for the event loop, so there is one only while something is pending.
    if (pending.delete(undo) && pending.size === 0) for (const name of SIGNALS) process.off(name, undoAllAndEnd);
  };
}
