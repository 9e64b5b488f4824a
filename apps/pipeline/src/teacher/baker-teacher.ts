// The teacher of `neural` alone: Baker is for non-commercial use.
import { InputError, seededRandom, shuffled, spokenText, type Utterance } from "@yunlu/core";
import { trainingView } from "@yunlu/text";
import { sharesTextWith } from "../prepare/held-out.ts";
import { pauseTestTexts } from "../shared/pause-tests.ts";
import { readInfo, readPassages, readSplit } from "../shared/prepared.ts";
import { chooseLessons, type Quota } from "./lessons.ts";
import { openTextQuotas } from "./quotas.ts";
import type { Teacher } from "./teacher.ts";

const UNPUNCTUATED_SHARE = 0.1;

function withoutPunctuation({ text, breaks }: Utterance): Utterance {
  const moved = breaks.map((each) => ({ ...each, offset: spokenText(text.slice(0, each.offset)).length }));
  return { text: spokenText(text), breaks: moved };
}

/** People's Daily, which is the only large source of news. */
function newsQuota(): Quota {
  const { passages, sources } = readPassages("tagged");
  const texts = Array.from(passages, ({ text }) => text);
  return { source: sources[0]!, passages: shuffled(texts, seededRandom(1)), long: 160, short: 220 };
}

export const bakerTeacher: Teacher = {
  name: "baker",
  epochs: 3,
  corpus() {
    const [{ name, terms, starter }, train] = [readInfo("prosody"), readSplit("prosody", "train")];
    if (starter) throw new InputError("this needs Baker: set YUNLU_DATA or run pipeline:fetch");
    const random = seededRandom(1);
    return {
      utterances: train
        .map(({ text, breaks }) => trainingView({ text, breaks }))
        .flatMap((shown) => (random() < UNPUNCTUATED_SHARE ? [shown, withoutPunctuation(shown)] : [shown])),
      sources: [{ name, role: "train", size: train.length, ...(terms && { terms }) }],
    };
  },
  lessons(isLabelled) {
    const heldOut = [...readSplit("prosody", "dev"), ...readSplit("prosody", "test")].map(({ text }) => text);
    return chooseLessons(
      [...openTextQuotas("baker"), newsQuota()],
      sharesTextWith([...pauseTestTexts(), ...heldOut]),
      isLabelled,
    );
  },
};
