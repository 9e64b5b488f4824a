/** What the two cards say differently. */
export const WORDING = {
  neural: {
    purpose: "The default model of yunlu, **for non-commercial use**.",
    terms: `The code is under the MIT licence, but **the weights are bound by the terms of their data**: Baker is for
non-commercial use, and PKU for research. For a product, take [the open model](OPEN_MODEL_CARD.md). The settings were
chosen on Baker dev.`,
    limits: `- Its breaks follow one corpus of short sentences, read by one speaker. Other voices and styles pause elsewhere.
- The corpus has next to no digits, Latin words or long sentences. The model met them through augmentation and
  model-labelled text, so the scores above do not cover them.`,
  },
  open: {
    purpose: "The model of yunlu **that allows commercial use**.",
    terms: `The weights, and those of \`encoder.model\`, are licensed under
[CC BY-SA 4.0](https://creativecommons.org/licenses/by-sa/4.0/). Credit yunlu and the sources below, which shipping this
card does, and share changed weights under the same licence. Licences are as the sources state them. Users of jieba say
that its word counts come partly from People's Daily.

Baker and PKU did not train it, teach it, label for it or choose its settings. Baker only reports on it.`,
    limits: `- Its #2 and #3 come from model-labelled sentences and from punctuation, not from recorded speech. AISHELL-3's labels,
  which teach its #1, look model-made too.
- Its probabilities are calibrated on those labels, and so fit Baker's less well.`,
  },
} as const;
