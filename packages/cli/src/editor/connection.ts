import { setFlagsFromString } from "node:v8";
import {
  AbstractMessageWriter,
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  type MessageReader,
  type MessageStrategy,
  type ResponseMessage,
} from "vscode-languageserver/node";
import type { MessageLog } from "./debug-log";

/**
 * Writes each message at once. The library's writer takes several turns of the event loop, and the garbage collection
 * that follows the work on a large document would get in between.
 */
class PromptWriter extends AbstractMessageWriter {
  constructor(readonly log: MessageLog | undefined) {
    super();
  }

  write(message: Message): Promise<void> {
    this.log?.("out", message);
    const body = JSON.stringify(message);
    process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    return Promise.resolve();
  }

  end(): void {}
}

const REFUSALS = {
  new: { code: ErrorCodes.ServerNotInitialized, message: "The first request must be initialize" },
  shutDown: { code: ErrorCodes.InvalidRequest, message: "The server has been shut down" },
};

/** Before `initialize` and after `shutdown`, the protocol has requests refused and all notifications but `exit` dropped. */
function lifecycle(writer: PromptWriter): MessageStrategy {
  let phase: "new" | "running" | "shutDown" = "new";
  return {
    handleMessage(message, next) {
      writer.log?.("in", message);
      const method = Message.isRequest(message) ? message.method : undefined;
      if (phase === "new" && method === "initialize") phase = "running";
      if (phase === "running") {
        if (method === "shutdown") phase = "shutDown";
        return next(message);
      }
      if (Message.isRequest(message)) {
        const response: ResponseMessage = { jsonrpc: "2.0", id: message.id, error: REFUSALS[phase] };
        return writer.write(response);
      }
      return !Message.isNotification(message) || message.method === "exit" ? next(message) : undefined;
    },
  };
}

/** Connects to the editor on standard input and output. The process ends when either is closed. */
export function connectToEditor(log?: MessageLog): Connection {
  // A tree lives until the next edit. Node 20 takes that for long, and builds the next ones where freeing costs most.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--no-allocation-site-pretenuring");
  process.stdout.on("error", () => process.exit(1));
  // The library takes a stream on one side only, though its types do not say so, and then exits at that stream's end.
  const writer = new PromptWriter(log);
  return createConnection(process.stdin as unknown as MessageReader, writer, { messageStrategy: lifecycle(writer) });
}
