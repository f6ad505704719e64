export type { Extension, Flavor, ParseOptions } from "./flavors";
