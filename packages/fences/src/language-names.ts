import { LINGUIST_NAMES } from "./linguist-names";

/** Labels that highlighters and chat tools use, and Linguist lacks. */
const MORE_NAMES = "cmd cs docker gql hs jinja2 jsx kt mysql plaintext postgresql ps1 sqlite tf txt vb";

/** Names of rare languages. Alone above a code block, each is far more likely a caption. */
const EVERYDAY_WORDS = `be checksum checksums clarity clean click clue commit compact cool desktop edge email e-mail
factor fancy formatted hash hashes help hosts ignore inc indent just mail man mask max move opts option-list
pan pic processing progress public-key raw reason red redirects robots self skip slice snippet star step sum sums wiki`;

/** The words that count as a language's name: in lower case, with `-` for a space. */
export function languageNames(): ReadonlySet<string> {
  const names = new Set(`${LINGUIST_NAMES} ${MORE_NAMES}`.split(/\s/));
  for (const word of EVERYDAY_WORDS.split(/\s/)) names.delete(word);
  return names;
}
