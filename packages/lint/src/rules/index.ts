import type { Rule } from "../rule";
import { adjacentFootnoteRefs } from "./adjacent-footnote-refs";
import { brokenTable } from "./broken-table";
import { chunkLabelSpaces } from "./chunk-label-spaces";
import { citationKeys } from "./citation-keys";
import { duplicateReferenceLabels } from "./duplicate-reference-labels";
import { figureCrossrefCaptions } from "./figure-crossref-captions";
import { headingHierarchy } from "./heading-hierarchy";
import { htmlEntities } from "./html-entities";
import { missingChunkLabels } from "./missing-chunk-labels";
import { missingLinkTarget } from "./missing-link-target";
import { strayFencedDivMarkers } from "./stray-fenced-div-markers";
import { tableColumnCount } from "./table-column-count";
import { unclosedFence } from "./unclosed-fence";
import { undefinedAnchor } from "./undefined-anchor";
import { undefinedCrossref } from "./undefined-crossref";
import { undefinedReferences } from "./undefined-references";
import { unknownEmojiAlias } from "./unknown-emoji-alias";
import { unusedDefinitions } from "./unused-definitions";
import { yamlParseError } from "./yaml-parse-error";
import { yamlStructureError } from "./yaml-structure-error";

/** Every rule, in the order of the rules page. */
export const RULES: readonly Rule[] = [
  headingHierarchy,
  duplicateReferenceLabels,
  undefinedReferences,
  unusedDefinitions,
  undefinedAnchor,
  missingLinkTarget,
  undefinedCrossref,
  citationKeys,
  chunkLabelSpaces,
  missingChunkLabels,
  figureCrossrefCaptions,
  unknownEmojiAlias,
  htmlEntities,
  adjacentFootnoteRefs,
  strayFencedDivMarkers,
  unclosedFence,
  tableColumnCount,
  brokenTable,
  yamlParseError,
  yamlStructureError,
];
