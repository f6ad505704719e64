import { readText } from "./read-data";
import { Advice, LINE_ENDINGS, asWidth, firstFileIn, type ToolReader } from "./tool";

/** `**.md` is EditorConfig's way to say "at any depth". Our patterns write that with a slash, and not inside braces. */
function toPatterns(glob: string): string[] {
  const [, before, choices, after] = /^([^{]*)\{([^{}]*)\}(.*)$/.exec(glob) ?? [];
  const globs = choices?.split(",").map((choice) => before! + choice + after!) ?? [glob];
  return globs.map((each) => each.replace(/\*\*(?=[^/*])/g, "**/*"));
}

/** `.editorconfig`. Like its own readers, this passes over a line that it does not understand. */
export const editorconfig: ToolReader = (folder) => {
  const path = firstFileIn(folder, [".editorconfig"]);
  if (path === undefined) return undefined;
  const { name, text } = readText(path);
  const advice: Advice[] = [];
  for (const line of text.split("\n").map((each) => each.trim())) {
    const glob = /^\[(.+)\](?:\s*[#;].*)?$/.exec(line)?.[1];
    if (glob !== undefined) advice.push(new Advice(name, toPatterns(glob)));
    const [, key, value] = /^(\w+)\s*[=:]\s*["']?([^\s"'#;]+)/.exec(line.toLowerCase()) ?? [];
    const section = advice.at(-1);
    if (key === "end_of_line") section?.read("line-ending", key, value, LINE_ENDINGS);
    if (key !== "max_line_length") continue;
    const width = asWidth(value);
    if (width !== undefined) {
      // A width for all files is mostly meant for code.
      section?.say("line-width", width, key, section.files![0] === "*" ? "implied" : "written");
    } else {
      section?.say("line-width", 80, `${key} is off`, "hint");
      section?.say("wrap", "preserve", `${key} is off`, "hint");
    }
  }
  return { advice, ignored: [] };
};
