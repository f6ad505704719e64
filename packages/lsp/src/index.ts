export type { DocumentSettings, ServerHost, TableAction } from "./host";
export { startServer } from "./server";
