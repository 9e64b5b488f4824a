/** Data that allows commercial use. The shared encoder and the `open` model learn from nothing else. */
export interface OpenSource {
  name: string;
  terms: string;
  /** In the data folder. */
  files: readonly string[];
}

const text = (name: string, terms: string, ...files: string[]): OpenSource => ({ name, terms, files });

export const TEXTS: readonly OpenSource[] = [
  text("CMRC 2018 and 2019", "Yiming Cui et al.; CC BY-SA 4.0", "open-text/cmrc2018.txt", "open-text/cmrc2019.txt"),
  text("Common Voice sentences", "Mozilla contributors; CC0", "open-text/common-voice.txt"),
  text("CPP sentences", "Park and Lee; Apache-2.0, from Wikipedia", "open-text/cpp.txt"),
  text("DRCD", "Delta Research Center; CC BY-SA 3.0", "open-text/drcd.txt"),
  text("KdConv", "Tsinghua CoAI; Apache-2.0", "open-text/kdconv.txt"),
  text("Tatoeba", "Tatoeba contributors; CC BY 2.0 FR", "open-text/tatoeba.txt"),
  text("Chinese Wikipedia", "Wikipedia contributors; CC BY-SA", "open-text/wikipedia.txt"),
  text("Meeting transcripts", "Audrey Tang; CC0", "more-text/meetings.txt"),
  text("SMILE dialogues", "Huachuan Qiu et al., model-written; CC0", "more-text/smile.txt"),
  text("Lu Xun, Xiao Hong, Yu Dafu and Zhu Ziqing", "copyright expired", "more-text/literature.txt"),
  text("CrossWOZ", "Tsinghua CoAI; Apache-2.0", "more-text/crosswoz.txt"),
  text("CSL abstracts", "Yudong Li et al.; Apache-2.0", "more-text/csl.txt"),
  text("HowToCook", "its contributors; Unlicense", "more-text/howtocook.txt"),
  text("NTREX", "Microsoft; CC BY-SA 4.0", "more-text/ntrex.txt"),
  text("XQuAD", "DeepMind; CC BY-SA 4.0", "more-text/xquad.txt"),
];

export const TAGGED: OpenSource = {
  name: "UD Chinese GSDSimp, PUD, HK and CFL",
  terms: "Universal Dependencies contributors; CC BY-SA 4.0, PUD 3.0",
  files: ["gsdsimp-ud-dev", "gsdsimp-ud-test", "pud-ud-test", "hk-ud-test", "cfl-ud-test"]
    .map((name) => `ud/zh_${name}.conllu`)
    .concat("ud/zh_gsdsimp-train.words.txt"),
};

export const COUNTED_WORDS: OpenSource = {
  name: "jieba's small dictionary",
  terms: "Sun Junyi; MIT",
  files: ["words/jieba-small.txt"],
};

/** THUOCL's lists, each with the tag of its words and how many of its commonest are taken. */
export const TERM_LISTS: Readonly<Record<string, readonly [tag: string, most: number]>> = {
  chengyu: ["i", 8000],
  diming: ["ns", 3500],
  lishimingren: ["nr", 1500],
  caijing: ["n", 800],
  car: ["n", 400],
  food: ["n", 1500],
  it: ["n", 1200],
  law: ["n", 300],
  medical: ["n", 2000],
};

export const TERMS: OpenSource = {
  name: "THUOCL",
  terms: "Tsinghua NLP; MIT",
  files: Object.keys(TERM_LISTS).map((field) => `words/thuocl-${field}.tsv`),
};

export const AISHELL: OpenSource = {
  name: "AISHELL-3 prosody labels",
  terms: "Beijing Shell Shell Technology; Apache-2.0",
  files: ["aishell3/label_train-set.txt"],
};

/** These lie in the repository. */
export const OWN_WORDS: OpenSource = {
  name: "yunlu's recent words",
  terms: "model-written; MIT",
  files: ["data/words/recent.txt"],
};

export const OWN_SENTENCES: OpenSource = {
  name: "yunlu's starter corpus",
  terms: "model-labelled; MIT",
  files: ["sentences", "written", "spoken"].map((name) => `data/starter/${name}.txt`),
};

export const OPEN_SOURCES: readonly OpenSource[] = [
  ...TEXTS,
  TAGGED,
  COUNTED_WORDS,
  TERMS,
  AISHELL,
  OWN_WORDS,
  OWN_SENTENCES,
];
