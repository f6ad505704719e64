export { applyFixes } from "./apply-fixes";
export type { Diagnostic, Edit, Fix, Severity } from "./diagnostic";
export { lint, type LintOptions } from "./lint";
export { type Host, Workspace } from "./workspace/workspace";
