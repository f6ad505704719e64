import { commands, type Disposable, StatusBarAlignment, Uri, window, workspace } from "vscode";

/** The server's answer to `mdfix/documentInfo`. */
export interface DocumentInfo {
  flavor: string;
  /** Why that flavor applies. */
  reason?: string;
  site?: { name: string; uri?: string };
  settingsUri?: string;
}

const shortName = (uri: string): string => workspace.asRelativePath(Uri.parse(uri));

function describe({ flavor, reason, site, settingsUri }: DocumentInfo): string {
  return [
    `Flavor: ${flavor}${reason ? ` (${reason})` : ""}`,
    site && `Site: ${site.name}${site.uri ? ` (${shortName(site.uri)})` : ""}`,
    settingsUri ? `Click to open ${shortName(settingsUri)}` : "No settings file. Click to create one",
  ]
    .filter(Boolean)
    .join("\n");
}

/** Shows the flavor and site of the open file in the status bar. */
export class Status implements Disposable {
  private readonly item = window.createStatusBarItem("mdfix.status", StatusBarAlignment.Right, 100);

  constructor(private readonly ask: (uri: Uri) => Promise<DocumentInfo | undefined>) {
    this.item.name = "mdfix";
    this.item.command = "mdfix.openSettings";
  }

  readonly update = async (): Promise<void> => {
    const editor = window.activeTextEditor;
    const info = editor && (await this.ask(editor.document.uri));
    if (editor !== window.activeTextEditor) return;
    if (!info) return this.item.hide();
    this.item.text = `mdfix: ${info.flavor}${info.site ? ` · ${info.site.name}` : ""}`;
    this.item.tooltip = describe(info);
    this.item.show();
  };

  /** Opens the settings file of the open document, or offers to create one. */
  readonly openSettings = async (): Promise<void> => {
    const editor = window.activeTextEditor;
    const info = editor && (await this.ask(editor.document.uri));
    if (!info) return void window.showInformationMessage("mdfix: open a Markdown file first");
    if (info.settingsUri) return void (await window.showTextDocument(Uri.parse(info.settingsUri)));
    const isWanted = await window.showInformationMessage("mdfix: this file has no settings file.", "Create one");
    if (isWanted) await commands.executeCommand("mdfix.init");
  };

  dispose(): void {
    this.item.dispose();
  }
}
