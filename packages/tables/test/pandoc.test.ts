import { testFixtures } from "../../../test/fixtures";
import { formatTables } from "../src";

testFixtures(new URL("fixtures/pandoc.md", import.meta.url), formatTables);
