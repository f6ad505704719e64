import { isScalar } from "yaml";
import { replacing, unsafe } from "../diagnostic";
import { defineRule } from "../rule";
import { frontMatterYaml } from "../symbols/embedded-yaml";
import { entriesOf } from "../symbols/yaml-nodes";

const OLD_BOOLEAN = /^(?:[yYnN]|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF)$/;
const OLD_OCTAL = /^[-+]?0\d+$/;

/** `glazed: off` is a word to Quarto, and `false` to Pandoc. */
export const consumerDivergence = defineRule({
  name: "consumer-divergence",
  summary: "A value in Quarto's front matter means one thing in YAML 1.1 and another in YAML 1.2.",
  explanation:
    "Quarto follows the newer version, while Pandoc and knitr follow the older. There `yes`, `no`, `on`, `off`, `y` " +
    "and `n` are booleans, and a number with a leading zero may be octal.",
  codes: { "consumer-divergence": "warning" },
  where: "readsYamlInTwoVersions",
  optIn: "outsidePanache",
  fix: "Unsafe: puts the value in single quotes, which makes it a string for all.",
  example: { flavor: "quarto", text: "---\nglazed: off\n---\n" },
  check({ index, report }) {
    for (const yaml of frontMatterYaml(index)) {
      for (const { entry, map } of entriesOf(yaml)) {
        const { value } = entry;
        const written = !map.flow && isScalar(value) && value.type === "PLAIN" && !value.tag ? value.source! : "";
        const isBoolean = OLD_BOOLEAN.test(written);
        if (!isBoolean && !OLD_OCTAL.test(written)) continue;
        const at = yaml.spanOf(value);
        report(at, `'${written}' is read differently by YAML 1.1 and 1.2`, {
          help: isBoolean
            ? "write 'true' or 'false', or put it in quotes"
            : "drop the leading zero, or put it in quotes",
          fix: unsafe(replacing(at, `'${written}'`, "Put the value in quotes")),
        });
      }
    }
  },
});
