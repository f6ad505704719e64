// The ways in which a link might be written after a move. They are guesses: the site's resolver picks among them.
import {
  extensionOf,
  folderOf,
  isMarkdownPath,
  joinPath,
  type LinkForm,
  pathBelow,
  RENDERED,
  stemOf,
} from "@mdfix/sites/internal";

/** A file, and the address at which it is served if it is a site's page. */
export interface Place {
  readonly path: string;
  readonly route: string | undefined;
}

/** A value before a move, and after it. */
export type Change<Value> = readonly [before: Value, after: Value];

const INDEX = /\/(?:_?index|readme)$/i;
/** Room for the steps that lead above the top, as `../../issues` does. */
const HEADROOM = "/-/-/-/-/-/-/-/-";

const namesOf = (path: string): string[] => path.split("/").filter(Boolean);
const mapBoth = <From, To>([before, after]: Change<From>, map: (value: From) => To): Change<To> => [
  map(before),
  map(after),
];

/** The steps from a folder to a path. */
export function relativePath(folder: string, path: string): string {
  const [from, to] = [namesOf(folder), namesOf(path)];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/") || ".";
}

/** `written` ends as the old name does, and starts in its own way: `/base/a/b` for `/repo/docs/a/b`. */
function swapEnding(written: string, [old, fresh]: Change<string>): string | undefined {
  if (old === fresh) return written;
  const [names, oldNames] = [namesOf(written), namesOf(old)];
  let shared = 0;
  while (shared < names.length && names.at(-1 - shared)!.toLowerCase() === oldNames.at(-1 - shared)?.toLowerCase())
    shared++;
  if (shared === 0 && oldNames.length > 0) return undefined;
  const steps = relativePath(oldNames.slice(0, oldNames.length - shared).join("/"), fresh);
  const own = names.slice(0, names.length - shared);
  if (namesOf(steps).filter((name) => name === "..").length > own.length) return undefined;
  return joinPath(`/${own.join("/")}`, steps);
}

/** Where relative links start on a page: among the files, and among the site's addresses. */
const fileBase = ({ path }: Place): string => folderOf(path);
const routeBase = ({ route }: Place): string => HEADROOM + route!.replace(/[^/]*$/, "");

/** Steps that start with `./` if the old ones did. */
function dotted(steps: string, written: string): string {
  return written.startsWith("./") && !/^\.\.?(?:\/|$)/.test(steps) ? `./${steps}` : steps;
}

/** A path as `core + ending`, with the ending that it will have: an extension, a slash or nothing. */
function split(written: string, target: Change<Place>): { core: string; ending: string } {
  const [old, fresh] = target;
  const extension = extensionOf(written);
  const isPage = isMarkdownPath(old.path) || old.route !== undefined;
  if (extension !== "" && extension === extensionOf(old.path)) {
    return isPage
      ? { core: stemOf(written), ending: fresh.path.slice(stemOf(fresh.path).length) }
      : { core: written, ending: "" };
  }
  if (isPage && (RENDERED.test(extension) || isMarkdownPath(written))) {
    return { core: stemOf(written), ending: written.slice(-extension.length) };
  }
  // A page that becomes a folder's index, or ceases to be one, gains or loses the slash.
  const [had, has] = mapBoth(target, ({ route }) => route?.endsWith("/"));
  const endsInSlash = had === has || has === undefined ? written.endsWith("/") : has;
  return { core: written.replace(/(?<=.)\/+$/, ""), ending: endsInSlash ? "/" : "" };
}

/** What the `core` of a link may stand for among the files, the likeliest first. */
function fileNames(core: string, ending: string, target: Change<Place>): Change<string>[] {
  const whole = mapBoth(target, ({ path }) => path);
  if (!isMarkdownPath(whole[0]) && target[0].route === undefined) return [whole];
  const stems = mapBoth(whole, stemOf);
  const asBuilt = mapBoth(stems, (stem) => stem.replace(INDEX, "/index"));
  const folders = mapBoth(stems, (stem) => stem.replace(INDEX, ""));
  if (ending.startsWith(".htm")) return [[stems[0], asBuilt[1]], asBuilt, stems];
  return ending.startsWith(".") || INDEX.test(`/${core}`) ? [stems] : [folders, stems];
}

function routeNames(target: Change<Place>, ending: string): Change<string>[] {
  if (target.some(({ route }) => route === undefined)) return [];
  const routes = mapBoth(target, ({ route }) => route!.replace(/\.html$/, ""));
  const withIndex = mapBoth(routes, (route) => route.replace(/\/$/, "/index"));
  return ending.startsWith(".") ? [withIndex] : [mapBoth(routes, (route) => route.replace(/\/index$/, "/"))];
}

/** New paths for a link of the page `from`, the one most like the written path first. */
export function* spellings(
  written: string,
  form: LinkForm,
  from: Change<Place>,
  target: Change<Place>,
): Generator<string> {
  const { core, ending } = split(written, target);
  const [files, routes] = [fileNames(core, ending, target), routeNames(target, ending)];
  const finish = (path: string): string => (path.endsWith("/") && ending === "/" ? path : path + ending);

  function* relative(base: (place: Place) => string, names: Change<string>[], isExact: boolean): Generator<string> {
    const old = joinPath(base(from[0]), core);
    for (const name of names) {
      const fresh = !isExact ? swapEnding(old, name) : name[0] === old ? name[1] : undefined;
      if (fresh === undefined) continue;
      // `../a/b.md` in the folder `a` stays as it is, and a file has a name even where its folder has the same.
      if (joinPath(base(from[1]), core) === fresh) yield finish(core);
      const last = ending.startsWith(".") ? fresh.slice(fresh.lastIndexOf("/")) : "";
      const steps = relativePath(base(from[1]), fresh.slice(0, fresh.length - last.length)) + last;
      yield finish(dotted(steps.replace(/^\.\/(?=.)/, ""), written));
    }
  }
  const isUrl = form === "inline" || form === "definition" || form === "html";
  const byFile = relative(fileBase, files, true);
  const byRoute = isUrl && from.every(({ route }) => route) ? relative(routeBase, [...routes, ...files], false) : [];
  const namesFile =
    form !== "html" && extensionOf(written) !== "" && extensionOf(written) === extensionOf(target[0].path);
  const start = written.startsWith("/") ? "/" : "";
  // A path that starts from its page keeps doing so, even where a lenient site would find the file in another way too.
  if (start === "" && (form !== "wikilink" || written.startsWith("."))) {
    yield* namesFile ? [...byFile, ...byRoute] : [...byRoute, ...byFile];
  }

  const names = written.startsWith(".") ? [] : namesFile ? [...files, ...routes] : [...routes, ...files];
  for (const name of core.includes("/") ? names : []) {
    const fresh = swapEnding(core, name);
    if (fresh !== undefined) yield finish(start + fresh.slice(1));
  }
  yield written;
  // A name alone, or with as many folders as it takes.
  for (const steps of names.map(([, fresh]) => namesOf(fresh))) {
    for (let count = 1; count <= steps.length; count++) yield finish(start + steps.slice(-count).join("/"));
  }
  yield dotted(relativePath(fileBase(from[1]), target[1].path), written);
}

/** A relative path whose target is not there, written so that it leads to the same place from a page that has moved. */
export function rebased(
  written: string,
  form: LinkForm,
  from: Change<Place>,
  follow: (path: string) => string,
): string {
  const isAddress =
    from.every(({ route }) => route) && (form === "html" || /^(?:|\.html?)$/.test(extensionOf(written)));
  const [before, after] = mapBoth(
    from,
    isAddress ? routeBase : (place) => `${HEADROOM}/${fileBase(place).replace(/^\//, "")}`,
  );
  const old = joinPath(before, written);
  const path = isAddress ? undefined : pathBelow(HEADROOM, old);
  const root = from[0].path.startsWith("/") ? "/" : "";
  const target = path === undefined ? old : joinPath(HEADROOM, `./${follow(root + path)}`);
  if (joinPath(after, written) === target) return written;
  return dotted(relativePath(after, target), written) + (written.endsWith("/") ? "/" : "");
}
