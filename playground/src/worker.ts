import { reportOn } from "./report";
import type { State } from "./state";

addEventListener("message", ({ data }: MessageEvent<State>) => postMessage(reportOn(data)));
