/** What the cards of the two break models say differently. */
export const WORDING = {
  neural: {
    path: "packages/model-neural/MODEL_CARD.md",
    teacher: "bert-baker",
    purpose: "The default model of yunlu, **for non-commercial use**.",
    terms: `The code is under the MIT licence, but **the weights are bound by the terms of their data**: Baker is for
non-commercial use, and PKU for research. For a product, take [the open model](OPEN_MODEL_CARD.md). The training settings
were chosen on Baker dev.`,
    limits: [
      "Its breaks follow one corpus of short sentences, read by one speaker. Other voices and styles pause elsewhere.",
      "Baker has almost no digits, Latin words or long sentences. The model learnt those from its teacher's labels.",
    ],
  },
  open: {
    path: "packages/model-neural/OPEN_MODEL_CARD.md",
    teacher: "bert-open",
    purpose: "The model of yunlu **that allows commercial use**.",
    terms: `The weights, and those of \`encoder.model\`, are licensed under
[CC BY-SA 4.0](https://creativecommons.org/licenses/by-sa/4.0/). Credit yunlu and the sources below, which shipping this
card does, and share changed weights under the same licence. Licences are as the sources state them. Users of jieba say
that its word counts come partly from People's Daily.

No text or label of Baker or PKU trains it, its encoder or its teacher. Its training settings were chosen on held-out
open labels, but the network's architecture was developed on Baker.`,
    limits: [
      "Its #2 and #3 come from model-labelled sentences and from punctuation, not from recorded speech. AISHELL-3's labels, which teach its #1, look model-made too.",
      "Its probabilities are calibrated on those labels, and so fit Baker's less well.",
    ],
  },
} as const;
