import { format } from "@mdfix/cli";
import { parse, print } from "@mdfix/core";
import type { Sample } from "./generate";
import type { Oracle } from "./oracles";

export type Fault = "exception" | "lossy" | "rendering" | "guard" | "unstable";

/** Renderers know no front matter. A text that has it must keep it, and is compared without. */
function bodyOf({ text, options }: Sample): string {
  const document = parse(text, options);
  const [first] = document.children;
  return first?.kind === "frontMatter" && !document.syntax.parsesMetadata ? text.slice(first.end) : text;
}

/** The first promise that formatting the sample breaks, if any. A guard that has to step in counts. */
export async function check(sample: Sample, oracle: Oracle): Promise<Fault | undefined> {
  const { text, options } = sample;
  let isKept = false;
  let once: string;
  let twice: string;
  try {
    if (print(parse(text, options)) !== text) return "lossy";
    once = format(text, { ...options, onWarning: ({ code }) => (isKept ||= code === "kept-as-written") });
    twice = format(once, options);
  } catch {
    return "exception";
  }
  const before = once === text ? undefined : await oracle.read(bodyOf(sample));
  if (before !== undefined && before !== (await oracle.read(bodyOf({ text: once, options })))) return "rendering";
  return isKept ? "guard" : once === twice ? undefined : "unstable";
}

/** The faulty ones among the samples, in order. */
export async function* faultsIn(samples: Iterable<Sample>, oracle: Oracle): AsyncGenerator<[Sample, Fault]> {
  const iterator = samples[Symbol.iterator]();
  for (;;) {
    const batch: Sample[] = [];
    for (let next; batch.length < (oracle.batchSize ?? 1) && !(next = iterator.next()).done;) batch.push(next.value);
    if (batch.length === 0) return;
    const faults = await Promise.all(batch.map((sample) => check(sample, oracle)));
    for (const [index, fault] of faults.entries()) if (fault) yield [batch[index]!, fault];
  }
}

/** Cuts lines, words and characters out of a faulty sample for as long as the fault stays. */
export async function shrink(sample: Sample, fault: Fault, oracle: Oracle): Promise<Sample> {
  for (const unit of [
    /[^]*?\n\n|[^]+/g,
    /.*\n?/g,
    /\S+[ ]*|\s/g,
    /.*\n?/g,
    /\{\{<[^}]*>\}\}|\[\^1\]:?|[A-Za-z]{2,}|[^]/gu,
  ]) {
    const pieces = sample.text.match(unit) ?? [];
    for (let index = pieces.length - 1; index >= 0; index--) {
      const [cut] = pieces.splice(index, 1);
      const smaller = { ...sample, text: pieces.join("") };
      if (smaller.text.endsWith("\n") && (await check(smaller, oracle)) === fault) sample = smaller;
      else pieces.splice(index, 0, cut!);
    }
  }
  return sample;
}
