import { type Host, Workspace as FullWorkspace } from "./workspace";

/** Reads each of a host's files once, however many documents refer to it. Make one with `new Workspace(host)`. */
export type Workspace = Pick<FullWorkspace, "forget">;

/** The class without the members that only serve the rules, which may change in any release. */
export const Workspace: new (host: Host) => Workspace = FullWorkspace;
