import type { Document } from "@mdfix/core";

// Only words that seldom end a sentence. `etc.` often does, and is judged by the word after it.
const BY_LANGUAGE: Readonly<Record<string, string>> = {
  en:
    "mr mrs ms mx dr prof rev hon st mt gen col capt lt sgt gov sen rep pres messrs " +
    "e.g i.e eg ie cf vs viz approx incl excl resp esp ca a.k.a w.r.t n.b",
  de:
    "dr prof hr fr dipl ing st bzw ca evtl ggf inkl exkl zzgl bspw vgl sog insb bzgl gem lt od " +
    "z.b d.h u.a v.a i.d.r z.t u.u s.o s.u nr abb abs tab kap bd hrsg mio mrd str tel",
  fr: "m mm mme mmes mlle mlles dr pr me mgr st ste av bd cf env ex p.ex c.-à-d réf éd chap tél apr",
  es: "sr sra srta sres dr dra dña d lic ing prof ud uds vd vds av avda aprox ej p.ej pág págs núm cap tel cf ee",
  cs: "např tzv tj atd apod resp mj aj",
};

/** Words for every document, or lists by language code, of which `default` is for every document. */
export type Abbreviations = readonly string[] | Readonly<Record<string, readonly string[]>>;

const LANG_KEY = /^lang(?:uage)?\s*[:=]\s*["']?([A-Za-z]{2,3})\b/;

function languageOf({ children: [first] }: Document): string | undefined {
  const lines = first?.kind === "frontMatter" ? first.lines : [];
  return lines.map((line) => LANG_KEY.exec(line.cleanText)?.[1]).find(Boolean);
}

/** Stands in the set where a full stop after a number makes an ordinal, as in German `der 3. Versuch`. */
export const ORDINAL_NUMBERS = "0";

/** The abbreviations of the document's language and the `added` ones, in lower case and without the last stop. */
export function abbreviationsFor(document: Document, added: Abbreviations, fallback = "en"): Set<string> {
  const primary = (code: string): string => code.toLowerCase().split(/[-_]/)[0]!;
  const language = primary(languageOf(document) ?? fallback);
  const own = Object.entries(added).flatMap(([code, words]: [string, string | readonly string[]]) =>
    typeof words === "string" || code === "default" || primary(code) === language ? words : [],
  );
  const builtIn = BY_LANGUAGE[Object.hasOwn(BY_LANGUAGE, language) ? language : "en"]!;
  const words = [...builtIn.split(" "), ...own.map((word) => word.toLowerCase().replace(/\.$/, ""))];
  return new Set(language === "de" ? [...words, ORDINAL_NUMBERS] : words);
}
