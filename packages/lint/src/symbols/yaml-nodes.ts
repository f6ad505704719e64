import { isAlias, isScalar, type Pair, visit, type YAMLMap } from "yaml";
import type { Yaml } from "../yaml";
import type { Span } from "./types";

interface Anchor extends Span {
  readonly name: string;
  readonly isString: boolean;
}

/** Each entry of each mapping, at any depth. YAML with an error has none, as the parser only guessed at it. */
export function entriesOf({ root, error }: Yaml): { entry: Pair; map: YAMLMap }[] {
  const entries: { entry: Pair; map: YAMLMap }[] = [];
  if (!error) visit(root as YAMLMap, { Map: (_, map) => map.items.forEach((entry) => entries.push({ entry, map })) });
  return entries;
}

/** Each `&name` in the order of the text, and the names that a `*name` uses. */
export function anchorsIn(yaml: Yaml, source: string): { anchors: Anchor[]; used: Set<string> } {
  const anchors: Anchor[] = [];
  const used = new Set<string>();
  if (yaml.error) return { anchors, used };
  visit(yaml.root as YAMLMap, {
    Node(_, node) {
      if (isAlias(node)) used.add(node.source);
      else if (node.anchor) {
        const start = source.lastIndexOf(`&${node.anchor}`, yaml.spanOf(node).start - 1);
        anchors.push({
          name: node.anchor,
          isString: isScalar(node) && typeof node.value === "string",
          start,
          end: start + 1 + node.anchor.length,
        });
      }
    },
  });
  return { anchors, used };
}
