import { compactLibrary } from "../../tsup.base";

export default compactLibrary(["src/index.ts", "src/internal.ts"]);
