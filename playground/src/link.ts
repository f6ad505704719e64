// The state lies in the URL's fragment, which a browser does not send to the server.
import { FLAVORS, isValidWidth, REPAIRS, STYLES, WRAP_MODES } from "./choices";
import { DEFAULTS, type State, type Style } from "./state";

async function pack(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function unpack(packed: string): Promise<string> {
  const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).text();
}

function isKeyOf<Key extends string>(choices: Partial<Record<Key, string>>, name: string | null): name is Key {
  return name !== null && Object.hasOwn(choices, name);
}

function styleIn(fields: URLSearchParams): Style {
  const style: Style = {};
  for (const { key, values, fallback } of STYLES) {
    const value = fields.get(key) ?? "";
    if (values.includes(value) && value !== fallback) style[key] = value;
  }
  return style;
}

/** The state as `#…`, with its text compressed. */
export async function toFragment({ text, flavor, width, wrap, style, repairs }: State): Promise<string> {
  const fields = new URLSearchParams({ flavor, width: String(width), wrap, ...style });
  for (const repair of repairs) fields.append("repair", repair);
  fields.set("text", await pack(text));
  return `#${fields}`;
}

/** A setting that is missing or unknown gets its default. Rejects if the text is missing or damaged. */
export async function fromFragment(fragment: string): Promise<State> {
  const fields = new URLSearchParams(fragment.slice(1));
  const flavor = fields.get("flavor");
  const width = Number(fields.get("width"));
  const wrap = fields.get("wrap");
  return {
    text: await unpack(fields.get("text") ?? ""),
    flavor: isKeyOf(FLAVORS, flavor) ? flavor : DEFAULTS.flavor,
    width: isValidWidth(width) ? width : DEFAULTS.width,
    wrap: isKeyOf(WRAP_MODES, wrap) ? wrap : DEFAULTS.wrap,
    style: styleIn(fields),
    repairs: fields.getAll("repair").filter((name) => isKeyOf(REPAIRS, name)),
  };
}
