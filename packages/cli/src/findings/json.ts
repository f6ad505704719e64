import type { MessageFormat } from "./message-format";

/** One array, with a finding on each line. */
export const json: MessageFormat = {
  render: ({ name, findings }) =>
    findings.map((finding) => `  ${JSON.stringify({ file: name, ...finding })}`).join(",\n"),
  combine: (pieces) => (pieces.length === 0 ? "[]\n" : `[\n${pieces.join(",\n")}\n]\n`),
};
