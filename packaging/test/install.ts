// Packs the built packages once, and installs them all into a project that the test files share.
import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../repository";
import { UserProject } from "../user-project";

export default function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "mdfix-tarballs-")));
  const args = ["--filter", "./packages/*", "pack", "--json", "--pack-destination", scratch];
  const packed = JSON.parse(execFileSync("pnpm", args, { cwd: ROOT, encoding: "utf8" }));
  const tarballs = Object.fromEntries(packed.map(({ name, filename }) => [name.replace("@mdfix/", ""), filename]));

  const project = UserProject.create(join(scratch, "everything"));
  project.install(...Object.values(tarballs));
  provide("scratch", scratch);
  provide("tarballs", tarballs);
  provide("everything", project.folder);
  return () => rmSync(scratch, { recursive: true });
}
