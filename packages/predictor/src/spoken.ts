import type { MarkedText } from "@yunlu/core";
import { findTags } from "@yunlu/text";
import type { Spoken } from "./types.ts";

/** What is to be said for a prediction, a chunk or any marked text. */
export function spokenOf({ text, breaks, spoken }: MarkedText & { spoken?: Spoken }): Spoken {
  return spoken ?? { text, breaks: [...breaks], tags: findTags(text) };
}
