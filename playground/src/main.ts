import { startBackground } from "./background";
import { readSettings, setUpControls, showSettings } from "./controls";
import { readText, setUpEditor, showText } from "./editor";
import { byId, element } from "./elements";
import { EXAMPLES, FIRST_EXAMPLE } from "./examples";
import { fromFragment, toFragment } from "./link";
import { setUpPanels, showPanelFor } from "./panels";
import { showProblem, showReport } from "./report-view";
import { settingsFile } from "./settings-file";
import type { State } from "./state";

/** Browsers limit how often a page may change its address. */
const SAVE_DELAY_MS = 400;
const CONFIRMATION_MS = 1500;

let output = "";
let saveTimer: number | undefined;

const submit = startBackground(
  (report) => {
    output = report.output;
    showReport(report);
  },
  (cause) => showProblem(`The result is out of date, as mdfix failed: ${cause}`),
);

function readState(): State {
  return { text: readText(), ...readSettings() };
}

function showState(state: State): void {
  clearTimeout(saveTimer);
  showText(state.text);
  showSettings(state);
  showPanelFor(state);
  showProblem("");
  submit(readState());
}

async function saveLink(): Promise<string> {
  history.replaceState(null, "", await toFragment(readState()));
  return location.href;
}

function onEdit(): void {
  showProblem("");
  submit(readState());
  clearTimeout(saveTimer);
  saveTimer = setTimeout(() => void saveLink(), SAVE_DELAY_MS);
}

async function openLink(): Promise<void> {
  try {
    showState(location.hash ? await fromFragment(location.hash) : FIRST_EXAMPLE);
  } catch {
    showState(FIRST_EXAMPLE);
    showProblem("This link is damaged or cut short, so an example is shown instead.");
  }
}

/** An example gets its own entry in the history, so that Back returns to the visitor's text. */
async function openExample(example: State): Promise<void> {
  await saveLink();
  history.pushState(null, "", await toFragment(example));
  showState(example);
}

function copyOnClick(button: HTMLElement, read: () => string | Promise<string>): void {
  const { textContent: title } = button;
  async function copy(): Promise<void> {
    const text = await read();
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = title), CONFIRMATION_MS);
    } catch {
      showProblem("The browser refused to copy. Select the result or the address, and copy that.");
    }
  }
  button.addEventListener("click", () => void copy());
}

setUpEditor(onEdit);
setUpControls(onEdit);
setUpPanels();
copyOnClick(byId("copy-link"), saveLink);
copyOnClick(byId("copy-result"), () => output);
copyOnClick(byId("copy-file"), () => settingsFile(readSettings()));
for (const [title, example] of Object.entries(EXAMPLES)) {
  const button = element("button", "", [title]);
  button.addEventListener("click", () => void openExample(example));
  byId("examples").append(button);
}
addEventListener("hashchange", () => void openLink());
void openLink();
