import { setFlagsFromString } from "node:v8";
import {
  AbstractMessageWriter,
  type Connection,
  createConnection,
  type Message,
  type MessageReader,
} from "vscode-languageserver/node";

/**
 * Writes each message at once. The library's writer takes several turns of the event loop, and the garbage collection
 * that follows the work on a large document would get in between.
 */
class PromptWriter extends AbstractMessageWriter {
  write(message: Message): Promise<void> {
    const body = JSON.stringify(message);
    process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    return Promise.resolve();
  }

  end(): void {}
}

/** Connects to the editor on standard input and output. The process ends when either is closed. */
export function connectToEditor(): Connection {
  // A tree lives until the next edit. Node 20 takes that for long, and builds the next ones where freeing costs most.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--no-allocation-site-pretenuring");
  process.stdout.on("error", () => process.exit(1));
  // The library takes a stream on one side only, though its types do not say so, and then exits at that stream's end.
  return createConnection(process.stdin as unknown as MessageReader, new PromptWriter());
}
