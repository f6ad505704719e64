const URL_OR_PATH = /^(?:[a-z][a-z\d+.-]+:\/\/|mailto:|www\.|\.{1,2}\/|\/\w|#[\p{L}_])/iu;
const FILE =
  /\.(?:mdx?|[qr]md|html?|pdf|png|jpe?g|gif|svg|webp|mp4|txt|csv|json|ya?ml|ipynb|docx?|xlsx?|pptx?|zip)(?:#[^#]*)?$/i;

/** Whether a text ends as the path of a file does, perhaps with an anchor. */
export function endsInFileName(text: string): boolean {
  return FILE.test(text);
}

/** Whether a text that is no link's destination was most likely meant as one. */
export function looksLikeDestination(text: string): boolean {
  return URL_OR_PATH.test(text) || endsInFileName(text);
}
