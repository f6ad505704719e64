export type { DocumentSettings, ServerHost, SettingsProblem, TableAction } from "./host";
export { startServer } from "./server";
