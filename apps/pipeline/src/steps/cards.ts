import { openModelUrl, shippedModelUrl } from "@yunlu/model-neural";
import { openPinyinModelUrl } from "@yunlu/reading/open-pinyin-url";
import { pinyinModelUrl } from "@yunlu/reading/pinyin-url";
import { breaksCard } from "../cards/breaks-card.ts";
import { writeCard } from "../cards/card.ts";
import { pinyinCard } from "../cards/pinyin-card.ts";
import { pinyinFacts } from "../cards/pinyin-scores.ts";

const MODELS = [
  ["neural", shippedModelUrl(), pinyinModelUrl()],
  ["open", openModelUrl(), openPinyinModelUrl()],
] as const;

/** Scores the shipped models, and writes their cards. */
export default async function cards(): Promise<void> {
  for (const [name, url, pinyinUrl] of MODELS) {
    await writeCard(await breaksCard(name, url));
    await writeCard(pinyinCard(await pinyinFacts(pinyinUrl, name, url)));
  }
}
