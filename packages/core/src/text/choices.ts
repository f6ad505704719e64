/** Throws unless an option has one of its values. A caller without types can pass anything. */
export function assertOneOf(option: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) throw new RangeError(`Unknown ${option} "${value}"; use ${choices.join(", ")}`);
}
