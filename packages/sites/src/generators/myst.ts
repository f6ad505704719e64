import type { Files } from "../files";
import { doubted, fileAmong, firstOf, follow, found, under, UNKNOWN_TARGET } from "../links/resolution";
import type { LinkRules, Reference, Resolution } from "../links/rules";
import { GITHUB_ANCHORS } from "../links/slugs";
import { findListed, findTags, type Tag } from "../links/tags";
import { filesBelow, groupedBy } from "../links/walk";
import { once } from "../once";
import { extensionOf, folderOf, nameOf, pathBelow, stemOf } from "../paths";
import type { Extensions } from "../site";

/** What MyST's `enable_extensions` switch. Without a list, all of them are on. */
export function mystSyntax(enabled: readonly string[] | undefined): Extensions {
  const has = (name: string): boolean => enabled?.includes(name) ?? true;
  return {
    // A page that was formatted before its site was known keeps the lines in its fences.
    mystDirectiveLayout: false,
    mystColonFence: has("colon_fence"),
    mystFieldLists: has("fieldlist"),
    mystSubstitutions: has("substitution"),
    ...(has("deflist") && { definitionLists: true }),
    ...(has("dollarmath") && { texMathDollars: true }),
    ...((has("attrs_block") || has("attrs_inline")) && { attributeLists: true }),
  };
}

/** `` {doc}`a` `` or `` {doc}`Text <a>` ``. With a colon, the target is another project's. */
const role = (names: string): RegExp =>
  new RegExp(String.raw`\{(?:${names})\}\x60(?:[^\x60<]*<)?(?<url>[^\x60<>\n!][^\x60<>\n]*)>?\x60`, "dg");
const directive = (names: string): RegExp =>
  new RegExp(String.raw`(?<![\x60:~])[\x60:~]{3,} ?\{(?:${names})\} +(?<url>\S+)[ \t]*$`, "dgm");

const TAGS: readonly Tag[] = [
  ["page", role("doc")],
  ["label", role("ref|numref")],
  ["file", role("download")],
  ["include", directive("include")],
  ["file", directive("literalinclude|image|figure")],
];
const TOCTREE =
  /(?<![`:])(?<fence>```+|:::+)\{toctree\}.*\r?\n(?:---\r?\n(?:[\w ].*\r?\n)*---\r?\n)?(?<list>[^`]*?)(?:\k<fence>|(?=`)|$)/dg;
const TOCTREE_ENTRY = /^[ \t]*(?![\s:%]|self\s*$)(?:.*<)?(?<url>[^\s<>*]+)>?[ \t]*$/dgm;
/** A target, a directive's option or an attribute, also in reStructuredText and in a notebook's JSON. */
const LABEL =
  /^[ \t">]*(?:\(([^\n]+)\)=|\.\. _`?([^\n`]+?)`?:(?!\S)|(?:#\| |:)?(?:name|label): +([^\s"\\]+))|[{ ]#([\w:.-]+)[ }]/gm;
const SOURCE_EXTENSIONS = [".md", ".rst", ".ipynb", ".txt", ".py", ".Rmd", ".myst"];

const BUILT_IN_PAGE = /^(?:genindex|(?:py-)?modindex|search)$/;
/** `Kiln`, `kiln.fire`, or a label of another project or of a section by its title: `pots:glazes`. */
const OBJECT_OR_FOREIGN = /:|^[A-Z]\w*$|^\w+(?:\.\w+)+$/;

const labelKey = (label: string): string => label.trim().toLowerCase().replace(/\s+/g, " ");

const SPELLED_OUT: Readonly<Record<string, string>> = {
  ß: "sz",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ħ: "h",
  ı: "i",
  ł: "l",
};

/** The identifier that docutils gives a section. */
function sectionId(text: string): string {
  const words = text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[^ -~\s]/g, (letter) => SPELLED_OUT[letter] ?? "")
    .split(/[^a-z\d]+/);
  return words
    .filter(Boolean)
    .join("-")
    .replace(/^[-\d]+/, "");
}

function referencesIn(text: string): Reference[] {
  return [...findTags(text, TAGS), ...findListed(text, "page", TOCTREE, TOCTREE_ENTRY)];
}

/** The links of a MyST project. `settings` is their text, which names the extensions that make pages and labels. */
export function mystLinks(root: string, settings: string, files: Files): LinkRules {
  const makesLabels = /intersphinx|autosectionlabel|auto(?:doc|api|summary)|breathe|gallery|references:/.test(settings);
  const makesPages = /auto(?:doc2|api|summary)|apidoc|exhale|gallery|collections|\bdef setup\b|shutil|subprocess/.test(
    settings,
  );
  const pages = once(() => filesBelow([root], /\.(?:md|rst|ipynb)$/, files));
  const labelsIn = (path: string): string[] =>
    files.remember(path, "labels", () =>
      Array.from(files.read(path)?.matchAll(LABEL) ?? [], (match) => labelKey(match.slice(1).join(""))),
    );
  const includedIn = (page: string): string[] =>
    files.remember(page, "included", () =>
      Array.from(files.read(page)?.matchAll(/(?:\{include\}|include::) +(\S+)/g) ?? [], (it) =>
        follow(it[1]!, page, root),
      ),
    );
  const labels = once(() => groupedBy(new Set([...pages(), ...pages().flatMap(includedIn)]), labelsIn));

  function labelled(name: string): Resolution {
    const [page] = labels().get(labelKey(name)) ?? [];
    if (page !== undefined) return found(page);
    if (BUILT_IN_PAGE.test(name) || (makesLabels && OBJECT_OR_FOREIGN.test(name))) return UNKNOWN_TARGET;
    return {
      status: "missing",
      expected: [],
      name,
      names: () => [...labels().keys(), "genindex", "modindex"],
      isDoubtful: makesLabels,
    };
  }

  function document(stem: string): Resolution {
    if (BUILT_IN_PAGE.test(nameOf(stem))) return UNKNOWN_TARGET;
    const sources = SOURCE_EXTENSIONS.map((extension) => stem + extension);
    return (
      fileAmong([stem, ...sources], files) ??
      doubted(firstOf(sources.slice(0, 2), files, true), makesPages && !files.list(folderOf(stem)))
    );
  }

  return {
    anchors: {
      ...GITHUB_ANCHORS,
      alias: sectionId,
      isLoose: settings.includes("heading_slug_func"),
      // With a dot, it is the name of an object in a program.
      generated: /^(?:id\d+|index-\d+|(?:term|module|cmdoption|envvar|equation|confval)-.*)$|\w\.\w/,
    },
    sharesLabels: true,
    pages,
    routeOf: (page) => `/${pathBelow(root, stemOf(page))}.html`,
    referencesIn,
    addsAnchors: (text) => /[`:]{3} ?\{(?:eval-rst|auto\w+|\w+:\w+|click|argparse|jinja)\}/.test(text),
    resolve({ form, path, isImage }, from) {
      if (form === "label") return labelled(path);
      const target = follow(path, from, root);
      if (form === "page")
        return path.includes(":")
          ? UNKNOWN_TARGET
          : SOURCE_EXTENSIONS.includes(extensionOf(path))
            ? firstOf([target, `${target}.md`, `${target}.rst`], files)
            : document(target);
      if (form === "include" || form === "file" || isImage) {
        // Sphinx gathers images and static files in folders of its own, which HTML has to name.
        return doubted(firstOf([target], files), form === "html" && /\b_(?:images|static)\//.test(path));
      }
      if (files.kindOf(target)) return found(target);
      const page = document(target.replace(/\.html$/, ""));
      if (page.status !== "missing") return page;
      if (/\.html$/.test(path) || form === "html")
        return doubted(page, !files.list(folderOf(target)) || form === "html");
      const isFile = /\.(?:md|rst|ipynb|txt|pdf|png|svg|ya?ml|json|toml|zip|csv)$/.test(path);
      const label = isFile ? undefined : labelled(path);
      // Without an extension it is a page, a label, or an object in a program.
      if (label && label.status !== "missing") return label;
      const isInMadeFolder = makesPages && !files.list(folderOf(target));
      if (!label) return fileAmong([under(root, path)], files) ?? doubted(firstOf([target], files), isInMadeFolder);
      if (path.includes("/") && files.list(folderOf(target))) return page;
      const names = (): string[] => [...page.names(), ...label.names()];
      return { ...label, expected: page.expected, names, isDoubtful: makesLabels || isInMadeFolder };
    },
  };
}
