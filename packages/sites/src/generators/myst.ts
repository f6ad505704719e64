import type { Extensions } from "../site";

/** What MyST's `enable_extensions` switch. Without a list, all of them are on. */
export function mystSyntax(enabled: readonly string[] | undefined): Extensions {
  const has = (name: string): boolean => enabled?.includes(name) ?? true;
  return {
    mystColonFence: has("colon_fence"),
    mystFieldLists: has("fieldlist"),
    mystSubstitutions: has("substitution"),
    ...(has("deflist") && { definitionLists: true }),
    ...(has("dollarmath") && { texMathDollars: true }),
    ...((has("attrs_block") || has("attrs_inline")) && { attributeLists: true }),
  };
}
