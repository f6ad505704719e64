declare module "pandoc-wasm" {
  export function convert(options: object, input: string, files: object): Promise<{ stdout: string }>;
}
