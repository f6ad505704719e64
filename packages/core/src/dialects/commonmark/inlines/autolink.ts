import type { InlineRule } from "../../../parse/dialect";
import type { InlineParser } from "../../../parse/inline-parser";
import { codeAt, isAsciiLetter, matchEnd } from "../../../text/characters";

const URI = /<[A-Za-z][A-Za-z\d.+-]{1,31}:[^<>\0- ]*>/y;
const EMAIL =
  /<[\w.!#$%&'*+/=?^`{|}~-]+@[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?(?:\.[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?)*>/y;

/** `<https://example.org>`, `<me@example.org>` */
export const autolink: InlineRule = (start, parser) => {
  const end = Math.max(matchEnd(URI, parser.text, start), matchEnd(EMAIL, parser.text, start));
  return end < 0 ? -1 : parser.add("autolink", start, end, 1).end;
};

const SCHEME = /^(?:https?|ftp)$/i;
/** No real domain is longer. The bound stops `www._www._…` from scanning to the end each time. */
const DOMAIN = /[A-Za-z\d\u00c0-\uffff][\w.\u00c0-\uffff-]{0,255}/y;
const UP_TO_SPACE = /[^ \t\n<]*/y;
const TRAILING_PUNCTUATION = "?!.,:*_~'\"";

/** Leaves out what ends the sentence rather than the URL: punctuation, an entity, a `)` that nothing opened. */
function withoutTrailing(text: string, start: number, end: number): number {
  let unopened = 0;
  if (text.slice(start, end).includes(")")) {
    for (let offset = start; offset < end; offset++)
      unopened += text[offset] === ")" ? 1 : text[offset] === "(" ? -1 : 0;
  }
  for (; end > start; end--) {
    const last = text[end - 1]!;
    if (last === ";") {
      let name = end - 1;
      while (isAsciiLetter(codeAt(text, name - 1))) name--;
      if (name < end - 1 && text[name - 1] === "&") end = name;
    } else if (last === ")" ? unopened-- <= 0 : !TRAILING_PUNCTUATION.includes(last)) break;
  }
  return end;
}

function addBareUrl(start: number, domainStart: number, parser: InlineParser): number {
  const { text } = parser;
  const domainEnd = parser.bracket ? -1 : matchEnd(DOMAIN, text, domainStart);
  if (domainEnd < 0) return -1;
  // GitHub does not look at the text's last character here.
  const domain = text.slice(domainStart, Math.min(domainEnd, text.length - 1));
  if (domain.includes("_") && domain.split(".").slice(-2).join("").includes("_")) return -1;
  const end = withoutTrailing(text, start, matchEnd(UP_TO_SPACE, text, domainEnd));
  return end <= domainStart ? -1 : parser.add("bareUrl", start, end).end;
}

/** `https://example.org`, found at its colon. */
export const bareUrl: InlineRule = (colon, parser) => {
  let start = colon;
  while (isAsciiLetter(codeAt(parser.text, start - 1))) start--;
  const isUrl = parser.text.startsWith("://", colon) && SCHEME.test(parser.text.slice(start, colon));
  return isUrl ? addBareUrl(start, colon + 3, parser) : -1;
};

/** `www.example.org`, found at its first dot. */
export const bareWww: InlineRule = (dot, parser) => {
  const start = dot - 3;
  return start === 0 || " \t\n*_~(".includes(parser.text[start - 1]!) ? addBareUrl(start, start, parser) : -1;
};

const MAILBOX = /[A-Za-z\d][\w.+-]*$/;
const MAIL_DOMAIN = /[\w-]+(?:\.[\w-]+)*\.[\w-]*[A-Za-z\d]/y;
const MAX_MAILBOX_LENGTH = 64;

/** `me@example.org`. GitHub looks for these last, in the text that other inlines leave, so it is an overlay. */
export const bareEmail: InlineRule = (at, parser) => {
  const end = matchEnd(MAIL_DOMAIN, parser.text, at + 1);
  const mailbox = end < 0 ? null : MAILBOX.exec(parser.text.slice(Math.max(0, at - MAX_MAILBOX_LENGTH), at));
  if (mailbox) parser.addOverlay("email", at - mailbox[0].length, end);
  return -1;
};
