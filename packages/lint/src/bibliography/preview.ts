/** What a hover or a completion shows of an entry. */
export interface Preview {
  readonly author: string | undefined;
  readonly year: string | undefined;
  readonly title: string | undefined;
}

/** `Ames`, `Ames and Lee`, `Ames et al.` */
export function listAuthors(names: readonly string[]): string | undefined {
  return names.length > 2 ? `${names[0]} et al.` : names.join(" and ") || undefined;
}
