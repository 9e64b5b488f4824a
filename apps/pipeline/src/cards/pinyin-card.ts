import type { Interval } from "@yunlu/evaluation";
import type { SpokenScores } from "../pinyin/scores.ts";
import { type Card, fixed, table } from "./card.ts";
import type { PinyinFacts } from "./pinyin-scores.ts";

const WORDING = {
  neural: {
    path: "packages/reading/PINYIN_CARD.md",
    purpose: "The default pinyin model of yunlu, **for non-commercial use**.",
    terms: `The code is under the MIT licence, but **the weights are bound by the terms of their data**, and Baker is for
non-commercial use. For a product, take [the open model](OPEN_PINYIN_CARD.md). It has the open model's
settings, except for the weight of the transcripts, which was chosen on Baker dev.`,
    limits:
      "Its neutral tones and sandhi follow one speaker's transcripts, which often keep a tone that dictionaries drop (时候 shi2 hou4).",
  },
  open: {
    path: "packages/reading/OPEN_PINYIN_CARD.md",
    purpose: "The pinyin model of yunlu **that allows commercial use**.",
    terms: `The file is licensed under [CC BY-SA 4.0](https://creativecommons.org/licenses/by-sa/4.0/). Credit yunlu and the
sources below, which shipping this card does, and share a changed file under the same licence. Licences are as the
sources state them. Users of jieba say that its word counts come partly from People's Daily.

No text or label of Baker or PKU trains it. Its settings and rules were chosen on held-out parts of CPP dev and of
model-labelled sentences.`,
    limits:
      "It learnt from no speech: its sandhi follows rules, and its neutral tones follow dictionaries and phrases.",
  },
} as const;

const range = ({ value, low, high }: Interval): string => `${fixed(value)} (${fixed(low)} to ${fixed(high)})`;

function spokenTable({ test, withoutBreaks, dev, pinyinPro }: PinyinFacts): string {
  const row = (name: string, { syllables, toneless, sentences, thirdTones }: SpokenScores): string[] => [
    name,
    range(syllables),
    ...[toneless, sentences, thirdTones].map(fixed),
  ];
  return table(
    ["", "Syllables (95% interval)", "Ignoring tones", "Whole sentences", "Third before third"],
    [
      row("**Test**", test),
      row("Test, without breaks", withoutBreaks),
      row(`Test, pinyin-pro ${pinyinPro.version} with tone sandhi`, pinyinPro.test),
      row("Test, pinyin-pro with its defaults", pinyinPro.defaults),
      row("Dev", dev),
    ],
  );
}

export function pinyinCard(facts: PinyinFacts): Card {
  const { url, breaks, gains, pinyinPro } = facts;
  const { path, purpose, terms, limits } = WORDING[breaks.name];
  const polyphones = [
    ["**This model**", `**${fixed(facts.cpp)}**`, "Measured"],
    [`pinyin-pro ${pinyinPro.version}`, fixed(pinyinPro.cpp), "Measured in the same run"],
    ["g2pM", "97.31", "Published"],
    ["g2pW", "99.08", "Published"],
  ];
  return {
    url,
    path,
    purpose: `${purpose} It holds a lexicon, and weights that choose polyphones
and neutral tones. [docs/pinyin.md](../../docs/pinyin.md) describes it and its training.`,
    terms,
    scores: `## Spoken tones on ${facts.corpus}

Percent right, through \`@yunlu/predictor\` with the breaks that \`${breaks.name}\` predicts (SHA-256 \`${breaks.sha256}…\`).
A syllable is right if its letters, its tone as spoken and its erhua all are. pinyin-pro ran in the same process. Its
fair figure is with tone sandhi added across words, up to punctuation, which scores higher than its own options.

${spokenTable(facts)}

The breaks add ${range(gains[0])} points to the syllables, and ${range(gains[1])} to third tones before third
tones, by a paired bootstrap over utterances. Without them, sandhi goes by words and punctuation.

## Polyphones on CPP test

Percent of the marked characters whose \`citation\` is right. The published systems learnt from CPP's 79,000 training
sentences, and this one from its dev set, which is an eighth of that.

${table(["System", "Accuracy", "Source"], polyphones)}`,
    limits: [
      limits,
      "It reads the mainland standard in either script: 垃圾 is la1 ji1.",
      "It looks no further than the clause, and so misses readings that only the wider meaning decides.",
    ],
  };
}
