import { copyFile } from "node:fs/promises";

export default {
  entry: ["src/main.ts"],
  format: ["esm"],
  target: "node20",
  clean: true,
  async onSuccess() {
    for (const script of ["render.py", "render.rb"]) await copyFile(`src/oracles/${script}`, `dist/${script}`);
  },
};
