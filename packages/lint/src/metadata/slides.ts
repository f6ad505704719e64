import type { Scope } from "../workspace/scope";
import { itemsOf, textOf } from "../yaml";
import { formatsIn, metadataLayers, nearestValues } from "./layers";

/** Quarto's formats, also as `clean-revealjs`, and R Markdown's, such as `ioslides_presentation`. */
const SLIDES = /(?:^|-)(?:revealjs|beamer|pptx|slidy|slideous|s5|dzslides)(?:$|[+-])|_presentation2?$/;
/** Quarto's, R Markdown's and Marp's name for it. */
const LEVEL_KEYS = ["slide-level", "slide_level", "headingDivider"];
const QUARTO_LEVEL = 2;

/** The deepest level at which a heading may start a slide, or 0 if the document is no slide show. */
export function slideLevelOf(scope: Scope): number {
  const layers = metadataLayers(scope);
  const written = LEVEL_KEYS.flatMap((key) => nearestValues(layers, key).flatMap(itemsOf));
  if (written.length > 0) return written.reduce<number>((most, it) => Math.max(most, Number(textOf(it)) || 0), 0);
  const formats = layers.map(formatsIn).find((it) => it.length > 0) ?? [];
  if (!formats.some(({ name }) => SLIDES.test(name))) return 0;
  // Pandoc takes the highest level at which a heading has content right below it.
  const withContent = scope.index.headings.filter(({ block }) => block.next && block.next.kind !== "heading");
  return Math.max(
    QUARTO_LEVEL,
    withContent.reduce((least, { level }) => Math.min(least, level), 6),
  );
}
