import type { Location } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Place } from "../names/declarations";
import type { OpenDocument } from "./open-document";
import { rangeOf } from "./protocol";
import type { Session } from "./session";

/** Finds the lines and columns of places in any file, for one request about `origin`. */
export class Locator {
  private readonly closed = new Map<string, TextDocument>();

  constructor(
    private readonly origin: OpenDocument,
    private readonly session: Session,
  ) {}

  textOf({ path, source }: Place): TextDocument {
    if (path === undefined || path === this.origin.path) return this.origin.text;
    const known = this.session.bufferOf(path) ?? this.closed.get(path);
    if (known) return known;
    const text = TextDocument.create(this.session.uriOf(path), "", 0, source);
    this.closed.set(path, text);
    return text;
  }

  locate(place: Place): Location {
    const text = this.textOf(place);
    return { uri: text.uri, range: rangeOf(text, place) };
  }
}
