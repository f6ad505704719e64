import { byId } from "./elements";
import type { Settings } from "./state";

const toggles = [...byId("toggles").querySelectorAll("button")];

/** At most one is open, to leave the text its room. */
function showPanel(id: string | null): void {
  for (const toggle of toggles) {
    const panel = byId(toggle.getAttribute("aria-controls")!);
    panel.hidden = panel.id !== id;
    toggle.ariaExpanded = String(!panel.hidden);
  }
}

/** Has each button open and close its panel of settings. */
export function setUpPanels(): void {
  for (const toggle of toggles) {
    toggle.addEventListener("click", () =>
      showPanel(toggle.ariaExpanded === "true" ? null : toggle.getAttribute("aria-controls")),
    );
  }
}

/** Opens the panel in which an example or a link has set something. */
export function showPanelFor({ style, repairs }: Settings): void {
  if (repairs.length > 0) showPanel("repairs-panel");
  else showPanel(Object.keys(style).length > 0 ? "style-panel" : null);
}
