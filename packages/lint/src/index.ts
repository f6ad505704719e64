export { applyFixes } from "./apply-fixes";
export type { Diagnostic, Edit, Fix, Severity } from "./diagnostic";
export { lint, type LintOptions } from "./lint";
export { Workspace } from "./workspace/public";
export type { Host } from "./workspace/workspace";
