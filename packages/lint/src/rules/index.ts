import type { Rule } from "../rule";
import { headingHierarchy } from "./heading-hierarchy";

/** Every rule, in the order of the rules page. */
export const RULES: readonly Rule[] = [headingHierarchy];
