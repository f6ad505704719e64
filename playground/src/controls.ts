import { byId, element } from "./elements";
import {
  DEFAULTS,
  type Flavor,
  FLAVORS,
  isValidWidth,
  type Repair,
  REPAIRS,
  type State,
  WRAP_MODES,
  type WrapMode,
} from "./state";

type Settings = Omit<State, "text">;

const flavor = byId<HTMLSelectElement>("flavor");
const width = byId<HTMLInputElement>("width");
const wrap = byId<HTMLSelectElement>("wrap");
const repairs = new Map<Repair, HTMLInputElement>();

/** Fills in the choices, and calls `onChange` whenever the visitor changes one. */
export function setUpControls(onChange: () => void): void {
  for (const [name, title] of Object.entries(FLAVORS)) flavor.add(new Option(title, name));
  for (const [name, title] of Object.entries(WRAP_MODES)) wrap.add(new Option(title, name));
  for (const [name, title] of Object.entries(REPAIRS)) {
    const box = Object.assign(element("input", ""), { type: "checkbox" });
    repairs.set(name as Repair, box);
    byId("repairs").append(Object.assign(element("label", "switch", [box, name]), { title }));
  }
  byId("settings").addEventListener("input", onChange);
  // On leaving the field, an invalid width gives way to the one in force.
  width.addEventListener("change", () => showSettings(readSettings()));
}

/** What the controls show. An invalid width counts as the default. */
export function readSettings(): Settings {
  return {
    flavor: flavor.value as Flavor,
    width: isValidWidth(width.valueAsNumber) ? width.valueAsNumber : DEFAULTS.width,
    wrap: wrap.value as WrapMode,
    repairs: [...repairs].filter(([, box]) => box.checked).map(([name]) => name),
  };
}

/** Sets the controls, without calling `onChange`. */
export function showSettings(settings: Settings): void {
  flavor.value = settings.flavor;
  width.valueAsNumber = settings.width;
  wrap.value = settings.wrap;
  for (const [name, box] of repairs) box.checked = settings.repairs.includes(name);
}
