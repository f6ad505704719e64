import { copyFile } from "node:fs/promises";

export default {
  entry: ["src/main.ts"],
  format: ["esm"],
  target: "node20",
  clean: true,
  onSuccess: () => copyFile("src/oracles/render.py", "dist/render.py"),
};
