// A file of its own, so that the bundle can leave it out of a run that formats no YAML.
export { formatFrontMatterTransform } from "@mdfix/front-matter";
