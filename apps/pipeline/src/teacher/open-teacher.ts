// The teacher of `open`. Nothing here reads Baker or PKU.
import { seededRandom, shuffled } from "@yunlu/core";
import { openLabels } from "../neural/open-labels.ts";
import { AISHELL, OWN_SENTENCES } from "../neural/open-sources.ts";
import { sourceOf } from "../neural/open-text.ts";
import { sharesTextWith } from "../prepare/held-out.ts";
import { pauseTestTexts } from "../shared/pause-tests.ts";
import { chooseLessons } from "./lessons.ts";
import { openTextQuotas } from "./quotas.ts";
import type { Teacher } from "./teacher.ts";

/** AISHELL-3 teaches only #1, and all of it would be three quarters of the work. */
const AISHELL_SENTENCES = 9000;

export const openTeacher: Teacher = {
  name: "open",
  epochs: 1,
  corpus() {
    const { train } = openLabels();
    const aishell = train.filter(({ partial }) => partial === "words");
    const words = shuffled(aishell, seededRandom(1)).slice(0, AISHELL_SENTENCES);
    const phrases = [...new Set(train.filter(({ partial }) => partial === "phrases"))];
    return {
      utterances: [...words, ...phrases, ...phrases],
      sources: [sourceOf(AISHELL, "train", words.length), sourceOf(OWN_SENTENCES, "train", phrases.length)],
    };
  },
  lessons: (isLabelled) => chooseLessons(openTextQuotas("open"), sharesTextWith(pauseTestTexts()), isLabelled),
};
