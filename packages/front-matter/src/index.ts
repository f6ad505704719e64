export { formatFrontMatter, formatFrontMatterTransform } from "./format";
