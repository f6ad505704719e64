/** HTML with its white space collapsed as a browser does. Inside code it must survive. */
export function normalizeHtml(html: string): string {
  return html
    .replace(
      /(<pre[\s>][^]*?<\/pre>)|(<code>[^]*?<\/code>)|[ \t\n]+/g,
      (_, pre?: string, code?: string) => pre ?? code?.replaceAll("\n", " ") ?? " ",
    )
    .trim();
}
