export type { DocumentSettings, LineRange, ServerHost, SettingsRequest, TableAction } from "./host";
export { startServer } from "./server";
