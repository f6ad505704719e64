import type { LinkForm, Reference, Span } from "./rules";

/** The pattern has the flags `d` and `g`, the group `url`, and perhaps the group `fragment`. */
export type Tag = readonly [form: LinkForm, pattern: RegExp, place?: "alsoInCode"];

const spanOf = ([start, end]: [number, number]): Span => ({ start, end });

/** The places of a generator's tags in a page. */
export function findTags(text: string, tags: readonly Tag[]): Reference[] {
  return tags.flatMap(([form, pattern, place]) =>
    Array.from(text.matchAll(pattern), ({ indices }): Reference => {
      const { url, fragment } = indices!.groups!;
      return {
        ...spanOf(indices![0]!),
        form,
        url: spanOf(url!),
        fragment: fragment && spanOf(fragment),
        worksInCode: place !== undefined,
      };
    }),
  );
}

/** The lines of each list of files: the pattern's group `list` holds them, and `entry` has the group `url`. */
export function findListed(text: string, form: LinkForm, pattern: RegExp, entry: RegExp): Reference[] {
  return [...text.matchAll(pattern)].flatMap(({ indices, groups, index }) => {
    const [offset] = indices!.groups!.list!;
    return findTags(groups!.list!, [[form, entry]]).map(({ url, end }) => ({
      form,
      start: index,
      end: offset + end,
      url: { start: offset + url.start, end: offset + url.end },
      worksInCode: false,
    }));
  });
}

/** The text with spaces in place of each match, so that offsets stay. */
export function blanked(text: string, pattern: RegExp): string {
  return text.replace(pattern, (match) => " ".repeat(match.length));
}

const SHOWS_NO_TEXT = /(?:Embed|Video|Player|YouTube|Image|Img|Icon|Badge|Link|Button|Banner|Chart|Diagram)$/;

/** What in a component may make a heading or an identifier, or bring in other text. */
const MAKES_ANCHORS = /<h[1-6]|\bid=|v-html|innerHTML|<component\b|\.mdx?["']/i;

/**
 * Whether a page of MDX or Vue has a component that makes content of its own, and does not only frame some. One whose
 * source can be read is judged by that.
 */
export function hasComponent(text: string, harmless: RegExp, sourceOf?: (name: string) => string | undefined): boolean {
  const mayMakeAnchors = (source: string | undefined): boolean =>
    source === undefined || MAKES_ANCHORS.test(source) || hasComponent(source, harmless);
  const framing = new Set(Array.from(text.matchAll(/<\/([A-Z][\w.]*)/g), ([, name]) => name));
  return [...text.matchAll(/^[ \t]*<(?!\w*Heading id=["'])([A-Z][\w.]*)/gm)].some(
    // A table of an interface gives each row an identifier, and a heading has one, which may be written.
    ([, name]) =>
      !harmless.test(name!) &&
      !SHOWS_NO_TEXT.test(name!) &&
      (!framing.has(name) || /API|Api|Table|Head|Section|Prop|Param/.test(name!)) &&
      mayMakeAnchors(sourceOf?.(name!)),
  );
}
