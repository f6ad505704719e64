import { derive, type Dialect } from "../../parse/dialect";
import { gfm } from "../gfm";

export const mdsvex: Dialect = derive(gfm, { flavor: "mdsvex" });
