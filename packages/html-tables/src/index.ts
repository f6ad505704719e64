export { convertHtmlTables, convertHtmlTablesTransform } from "./convert";
