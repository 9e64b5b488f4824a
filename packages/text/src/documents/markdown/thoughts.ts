import { skipPast } from "../markup/tags.ts";
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";

/** What language models put around their reasoning, besides plain elements such as `<think>`. In lower case. */
const DELIMITERS = [
  ["[think]", "[/think]"],
  ["◁think▷", "◁/think▷"],
  ["<|begin_of_thought|>", "<|end_of_thought|>"],
  ["<|start_thinking|>", "<|end_thinking|>"],
  ["<|channel|>analysis", "<|end|>"],
] as const;

/** Drops the think block ahead. Returns whether there was one. */
export function* skipThought(speech: Speech): Reading<boolean> {
  for (const [opener, closer] of DELIMITERS) {
    if (!(yield* speech.source.has(opener))) continue;
    yield* skipPast(speech, closer, "openThought");
    return true;
  }
  return false;
}
