/** Each language's file extension, then the other names that code fences give it. */
const LANGUAGES: Record<string, readonly [extension: string, ...aliases: string[]]> = {
  c: ["c", "h"],
  cpp: ["cpp", "c++", "cc", "cxx", "hpp", "rcpp"],
  csharp: ["cs", "c#"],
  go: ["go", "golang"],
  graphql: ["graphql", "gql"],
  javascript: ["js", "mjs", "cjs", "node"],
  julia: ["jl"],
  markdown: ["md"],
  "objective-c": ["m", "objc", "objectivec"],
  protobuf: ["proto"],
  python: ["py", "py3", "python3"],
  r: ["R"],
  ruby: ["rb"],
  rust: ["rs"],
  sh: ["sh", "bash", "shell"],
  typescript: ["ts", "mts", "cts"],
  yaml: ["yaml", "yml"],
};

/** The one name that stands for a language and its aliases, in any letter case. */
export function canonicalLanguage(name: string): string {
  const lowerCase = name.toLowerCase();
  return Object.keys(LANGUAGES).find((language) => LANGUAGES[language]!.includes(lowerCase)) ?? lowerCase;
}

/** The extension, without a dot, by which tools know a file of this language. */
export function fileExtensionOf(name: string): string {
  const language = canonicalLanguage(name);
  return Object.hasOwn(LANGUAGES, language) ? LANGUAGES[language]![0] : language.replace(/\W/g, "_");
}
