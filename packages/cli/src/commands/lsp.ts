import { startServer } from "@mdfix/lsp";
import { withGlobalFlags } from "../arguments/global-flags";
import { FILE_FLAGS, SETTINGS_FLAGS, settingsRequest } from "../arguments/shared-flags";
import { SettingsResolver } from "../config/resolver";
import { connectToEditor } from "../editor/connection";
import { openDebugLog } from "../editor/debug-log";
import { createServerHost } from "../editor/server-host";
import { InputError } from "../errors";
import { defineCommand } from "./command";

/** `mdfix lsp`. */
export const command = defineCommand({
  usage: "lsp [FLAGS]",
  about: "Speaks the Language Server Protocol on standard input and output. An editor\nstarts it.",
  flags: withGlobalFlags({
    debug: { help: "Log each message to $XDG_STATE_HOME/mdfix/lsp-debug.log" },
    stdio: { help: "Changes nothing: there is no other transport" },
    clientProcessId: { value: "ID", help: "Exit when this process has ended" },
    ...SETTINGS_FLAGS,
    "no-external": FILE_FLAGS["no-external"],
  }),
  run({ flags, operands }) {
    if (operands.length > 0) throw new InputError(`lsp takes no path, but was given "${operands[0]}"`);
    const request = settingsRequest(flags);
    // A wrong flag ends the command here. A wrong file can be mended while it runs.
    new SettingsResolver(request, () => {});
    startServer(connectToEditor(flags.debug && openDebugLog()), createServerHost(request));
    return 0;
  },
});
