/** HTML with its white space collapsed as a browser does. Inside code it must survive. */
export function normalizeHtml(html: string): string {
  return html
    .replace(
      /(<pre[\s>][^]*?<\/pre>)|(<code>[^]*?<\/code>)|[ \t\n]+/g,
      (_, pre?: string, code?: string) => pre ?? code?.replaceAll("\n", " ") ?? " ",
    )
    .trim();
}

/** Like `normalizeHtml`, and without the spaces beside the tags of blocks, which a browser does not show. */
export function normalizeBlocks(html: string): string {
  return normalizeHtml(html).replace(/ ?(<\/?(?:blockquote|br|d[dlt]|div|h\d|li|[ou]l|p|t[dhr])\b[^>]*>) ?/g, "$1");
}
