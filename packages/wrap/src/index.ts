export { wrap, type WrapMode, type WrapOptions, wrapTransform } from "./wrap";
