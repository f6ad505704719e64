import type { Rule } from "../rule";
import { adjacentFootnoteRefs } from "./adjacent-footnote-refs";
import { blankLineInDisplayMath } from "./blank-line-in-display-math";
import { blankLineInInlineFootnote } from "./blank-line-in-inline-footnote";
import { brokenTable } from "./broken-table";
import { chunkLabelSpaces } from "./chunk-label-spaces";
import { citationKeys } from "./citation-keys";
import { citationNonbreakingSpace } from "./citation-nonbreaking-space";
import { conflictMarkers } from "./conflict-markers";
import { consumerDivergence } from "./consumer-divergence";
import { crossrefAsLinkTarget } from "./crossref-as-link-target";
import { duplicateReferenceLabels } from "./duplicate-reference-labels";
import { duplicateYamlAnchor } from "./duplicate-yaml-anchor";
import { emptyLink } from "./empty-link";
import { emptyListItem } from "./empty-list-item";
import { emptyValues } from "./empty-values";
import { figureCrossrefCaptions } from "./figure-crossref-captions";
import { footnoteAfterImage } from "./footnote-after-image";
import { footnoteRefInFootnoteDef } from "./footnote-ref-in-footnote-def";
import { footnoteSwallowedByBracket } from "./footnote-swallowed-by-bracket";
import { headingEatenAttrs } from "./heading-eaten-attrs";
import { headingHierarchy } from "./heading-hierarchy";
import { headingStripCommentsResidue } from "./heading-strip-comments-residue";
import { htmlEntities } from "./html-entities";
import { htmlUnclosedAttribute } from "./html-unclosed-attribute";
import { inlineMathLineBreak } from "./inline-math-line-break";
import { linkTextIsUrl } from "./link-text-is-url";
import { malformedCitation } from "./malformed-citation";
import { mathSyntax } from "./math-syntax";
import { missingAltText } from "./missing-alt-text";
import { missingChunkLabels } from "./missing-chunk-labels";
import { missingLinkTarget } from "./missing-link-target";
import { reversedFootnoteMarker } from "./reversed-footnote-marker";
import { reversedLink } from "./reversed-link";
import { spaceBeforePunctuation } from "./space-before-punctuation";
import { spaceInDestination } from "./space-in-destination";
import { strayFencedDivMarkers } from "./stray-fenced-div-markers";
import { swallowedListMarker } from "./swallowed-list-marker";
import { tableColumnCount } from "./table-column-count";
import { unclosedContainer } from "./unclosed-container";
import { unclosedFence } from "./unclosed-fence";
import { undefinedAnchor } from "./undefined-anchor";
import { undefinedCrossref } from "./undefined-crossref";
import { undefinedReferences } from "./undefined-references";
import { unknownEmojiAlias } from "./unknown-emoji-alias";
import { unspacedCitation } from "./unspaced-citation";
import { unspacedHeading } from "./unspaced-heading";
import { unspacedListMarker } from "./unspaced-list-marker";
import { unsupportedMetadataKey } from "./unsupported-metadata-key";
import { unusedDefinitions } from "./unused-definitions";
import { unusedYamlAnchor } from "./unused-yaml-anchor";
import { yamlParseError } from "./yaml-parse-error";
import { yamlStructureError } from "./yaml-structure-error";

/** Every rule, in the order of the rules page. */
export const RULES: readonly Rule[] = [
  headingHierarchy,
  unspacedHeading,
  headingEatenAttrs,
  headingStripCommentsResidue,
  duplicateReferenceLabels,
  undefinedReferences,
  unusedDefinitions,
  undefinedAnchor,
  missingLinkTarget,
  reversedLink,
  emptyLink,
  spaceInDestination,
  linkTextIsUrl,
  missingAltText,
  undefinedCrossref,
  crossrefAsLinkTarget,
  citationKeys,
  unspacedCitation,
  malformedCitation,
  citationNonbreakingSpace,
  chunkLabelSpaces,
  missingChunkLabels,
  figureCrossrefCaptions,
  unknownEmojiAlias,
  htmlEntities,
  htmlUnclosedAttribute,
  spaceBeforePunctuation,
  mathSyntax,
  blankLineInDisplayMath,
  inlineMathLineBreak,
  adjacentFootnoteRefs,
  reversedFootnoteMarker,
  footnoteSwallowedByBracket,
  blankLineInInlineFootnote,
  footnoteRefInFootnoteDef,
  footnoteAfterImage,
  swallowedListMarker,
  unspacedListMarker,
  emptyListItem,
  strayFencedDivMarkers,
  unclosedContainer,
  unclosedFence,
  tableColumnCount,
  brokenTable,
  conflictMarkers,
  yamlParseError,
  yamlStructureError,
  unsupportedMetadataKey,
  consumerDivergence,
  emptyValues,
  duplicateYamlAnchor,
  unusedYamlAnchor,
];
