import { FLAVORS, isValidWidth, REPAIRS, type StyleChoice, type StyleKey, STYLES, WRAP_MODES } from "./choices";
import { byId, element } from "./elements";
import { settingsFile } from "./settings-file";
import { DEFAULTS, type Flavor, type Repair, type Settings, type WrapMode } from "./state";

const flavor = byId<HTMLSelectElement>("flavor");
const width = byId<HTMLInputElement>("width");
const wrap = byId<HTMLSelectElement>("wrap");
const styles = new Map<StyleKey, HTMLSelectElement>();
const repairs = new Map<Repair, HTMLInputElement>();

/** The default comes first, with an empty value, so that a state holds only what differs from it. */
function styleField({ key, description, values, fallback }: StyleChoice): HTMLElement {
  const others = values.filter((value) => value !== fallback).map((value) => new Option(value, value));
  const menu = element("select", "", [new Option(fallback ?? "(default)", ""), ...others]);
  menu.name = key;
  styles.set(key, menu);
  return Object.assign(element("label", "", [element("span", "caption", [key]), menu]), { title: description });
}

/** Shows what is set, as its panel may be closed. */
function summarize(): void {
  const settings = readSettings();
  for (const menu of styles.values()) menu.classList.toggle("changed", menu.value !== "");
  byId("style-count").textContent = String(Object.keys(settings.style).length || "");
  byId("repair-count").textContent = String(settings.repairs.length || "");
  byId("file").textContent = settingsFile(settings);
}

/** Fills in the choices, and calls `onChange` whenever the visitor changes one. */
export function setUpControls(onChange: () => void): void {
  for (const [name, title] of Object.entries(FLAVORS)) flavor.add(new Option(title, name));
  for (const [name, effect] of Object.entries(WRAP_MODES)) wrap.add(new Option(`${name}: ${effect}`, name));
  for (const choice of STYLES) byId("style-panel").append(styleField(choice));
  for (const [name, title] of Object.entries(REPAIRS)) {
    const box = Object.assign(element("input", ""), { type: "checkbox" });
    repairs.set(name as Repair, box);
    byId("repairs").append(Object.assign(element("label", "switch", [box, name]), { title }));
  }
  byId("settings").addEventListener("input", () => {
    summarize();
    onChange();
  });
  // On leaving the field, an invalid width gives way to the one in force.
  width.addEventListener("change", () => showSettings(readSettings()));
}

/** What the controls show. An invalid width counts as the default. */
export function readSettings(): Settings {
  return {
    flavor: flavor.value as Flavor,
    width: isValidWidth(width.valueAsNumber) ? width.valueAsNumber : DEFAULTS.width,
    wrap: wrap.value as WrapMode,
    style: Object.fromEntries([...styles].filter(([, menu]) => menu.value).map(([key, menu]) => [key, menu.value])),
    repairs: [...repairs].filter(([, box]) => box.checked).map(([name]) => name),
  };
}

/** Sets the controls, without calling `onChange`. */
export function showSettings(settings: Settings): void {
  flavor.value = settings.flavor;
  width.valueAsNumber = settings.width;
  wrap.value = settings.wrap;
  for (const [key, menu] of styles) menu.value = settings.style[key] ?? "";
  for (const [name, box] of repairs) box.checked = settings.repairs.includes(name);
  summarize();
}
