export { EXTENSIONS, FLAVORS, resolveDialect } from "./flavors";
