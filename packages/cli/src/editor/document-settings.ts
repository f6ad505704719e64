import { convertHtmlTables } from "@mdfix/html-tables";
import type { DocumentSettings, TableAction } from "@mdfix/lsp";
import { findBrokenTables, repairTables, unwrapTable, wrapTable } from "@mdfix/tables";
import { dirname } from "node:path";
import type { SettingsResolver } from "../config/resolver";
import { formatCodeBlocks } from "../external/format-code-blocks";
import { lintCodeBlocks } from "../external/lint-code-blocks";
import { announcing, describeProgram, type ToolPool, type Tools } from "../external/tool-pool";
import { isExcludedBySettings } from "../files/is-excluded";
import { displayPath } from "../files/paths";
import { format } from "../pipeline/format";
import { withUnixEndings } from "../pipeline/line-endings";

const TABLE_ACTIONS = {
  repair: repairTables,
  convertHtml: convertHtmlTables,
  wrap: wrapTable,
  unwrap: unwrapTable,
} satisfies Record<TableAction, unknown>;

/** What `mdfix format`, `lint` and `table` would do to the file at an absolute path. */
export function documentSettings(path: string, resolver: SettingsResolver, pool: ToolPool): DocumentSettings {
  const settings = resolver.settingsOf(path);
  const { options, formatters, linters, lint } = settings;
  const isLeftAlone = isExcludedBySettings(path, resolver.scopeOf(dirname(path)));
  const reading = { fingerprint: JSON.stringify([settings, isLeftAlone]), parseOptions: options };
  if (isLeftAlone) return reading;

  const lintCode: DocumentSettings["lintCode"] = async (document, warn, mayRun) => {
    const allows: Tools["allows"] = (program) =>
      !program.isFromProject || (mayRun?.(describeProgram(program)) ?? false);
    const { findings, warnings } = await lintCodeBlocks(document, path, settings, { pool, allows });
    for (const { message } of warnings) warn(message);
    return findings;
  };
  return {
    ...reading,
    lint: { ...lint, findBrokenTables },
    lintCode: Object.keys(linters).length > 0 ? lintCode : undefined,
    async format(text, range, warn, inform) {
      const name = displayPath(path);
      const tools = announcing(pool, (message) => inform?.(message));
      const prepared = formatters ? await formatCodeBlocks({ path, name, text, settings }, range, tools) : undefined;
      for (const { message } of prepared?.diagnostics ?? []) warn(message);
      return format(prepared?.text ?? text, {
        ...options,
        range: prepared?.range ?? range,
        onWarning: ({ message }) => warn(`${name}: ${message}`),
      });
    },
    editTables(action, text, range) {
      const style = options.format?.tableStyle;
      const tableOptions = {
        ...options,
        range,
        width: options.lineWidth,
        style: style === "preserve" || style === "auto" ? undefined : style,
      };
      return withUnixEndings(text, "auto", (source) => TABLE_ACTIONS[action](source, tableOptions));
    },
  };
}
