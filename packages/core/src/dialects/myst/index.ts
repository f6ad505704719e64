import { derive, type Dialect } from "../../parse/dialect";
import { gfm } from "../gfm";

export const myst: Dialect = derive(gfm, { flavor: "myst" });
