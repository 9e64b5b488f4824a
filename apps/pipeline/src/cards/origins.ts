import { OPEN_SOURCES } from "../neural/open-sources.ts";
import { OPEN_PINYIN_SOURCES } from "../pinyin/open-sources.ts";

/** By the start of their names. `pipeline:fetch` downloads them from the same places. */
const RESTRICTED = {
  Baker: "Zeqiang-Lai/Prosody_Prediction@3e882b0bc9",
  PKU: "jacken3/BigDataHomeWork@b9276d8324",
};

/** Where a card's source can be had, in Markdown. */
export function originOf(name: string): string {
  const open = [...OPEN_SOURCES, ...OPEN_PINYIN_SOURCES].find((source) => source.name === name);
  const origin = open?.origin ?? Object.entries(RESTRICTED).find(([start]) => name.startsWith(start))?.[1];
  if (origin) return origin.replace(/\S+/g, "`$&`").replaceAll(" ", ", ");
  if (open?.files[0]?.startsWith("data/")) return "this repository";
  throw new Error(`the source "${name}" has no origin`);
}
