import { derive, type Dialect } from "../../parse/dialect";
import { gfm } from "../gfm";

export const jekyll: Dialect = derive(gfm, { flavor: "jekyll" });
