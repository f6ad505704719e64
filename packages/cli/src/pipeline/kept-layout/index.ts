// The way into this folder, which the bundle loads only for a run that needs it.
export { indentCaptionsTransform } from "./captions";
export { keepPanacheLayoutTransform, mathInEitherLayout } from "./panache";
