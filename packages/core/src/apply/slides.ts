import type { ApplyOptions } from "./transform";

const FRONT_MATTER = /^\ufeff?---\r?\n[^]*?\n---/;
const MARP = /^marp: *true/m;
const XARINGAN = /xaringan::/;

/** The options for a text whose front matter makes it a deck of slides. There each line break shows. */
export function forSlides(text: string, options: ApplyOptions): ApplyOptions {
  const head = FRONT_MATTER.exec(text)?.[0] ?? "";
  const isMarp = MARP.test(head);
  if (!isMarp && !XARINGAN.test(head)) return options;
  return {
    ...options,
    extensions: { ...options.extensions, hardLineBreaks: true, [isMarp ? "fragmentedLists" : "slidePauses"]: true },
  };
}
