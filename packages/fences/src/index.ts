export { moveChunkOptions, moveChunkOptionsTransform } from "./chunk-options";
export { compressFences, compressFencesTransform } from "./compress";
export { type CodeBlock, mapCodeBlocks, mapCodeBlocksTransform } from "./map-code-blocks";
export { attachOrphanSpecifiers, attachOrphanSpecifiersTransform } from "./orphan-specifiers";
