import { derive, type Dialect } from "../../parse/dialect";
import { gfm } from "../gfm";

export const hugo: Dialect = derive(gfm, { flavor: "hugo" });
