import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";

const LONGEST_ADDRESS = 2048;
const PAST_ADDRESS = /[^!-~]|[*<>[\]|`"]/;

/** An address without the punctuation of the sentence around it. */
function trimmed(text: string): string {
  let unopened = text.split(")").length - text.split("(").length;
  let end = text.length;
  while (/[.,:;!?'_~(]/.test(text[end - 1]!) || (text[end - 1] === ")" && unopened-- > 0)) end--;
  return text.slice(0, end);
}

export const hostOf = (address: string): string | undefined =>
  /^\w+:\/\/(?:[^/@]*@)?([\p{L}\w.:-]+)/u.exec(address)?.[1];

/** Says only the host of the bare web address ahead, if there is one: the rest is a link's target. */
export function* readAddress(speech: Speech): Reading<boolean> {
  const { source } = speech;
  if (!((yield* source.has("http://")) || (yield* source.has("https://")))) return false;
  const end = yield* source.find(PAST_ADDRESS, 0, LONGEST_ADDRESS);
  const address = trimmed(source.slice(0, end));
  const host = hostOf(address);
  if (!host) return false;
  speech.say(address.length, host);
  if (end === LONGEST_ADDRESS) yield* speech.transcript.skipTo(PAST_ADDRESS);
  return true;
}
