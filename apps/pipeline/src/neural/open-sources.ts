/** Data that allows commercial use. The shared encoder and the `open` model learn from nothing else. */
export interface OpenSource {
  name: string;
  terms: string;
  /** Where it came from: GitHub repositories as `owner/name@commit`, with spaces between. */
  origin?: string;
  /** In the data folder. */
  files: readonly string[];
}

const text = (name: string, terms: string, origin: string, ...files: string[]): OpenSource => ({
  name,
  terms,
  origin,
  files,
});

// prettier-ignore
export const TEXTS: readonly OpenSource[] = [
  text("CMRC 2018 and 2019", "Yiming Cui et al.; CC BY-SA 4.0", "ymcui/cmrc2018@c0eb1b6ba2 ymcui/cmrc2019@f3808ee33f", "open-text/cmrc2018.txt", "open-text/cmrc2019.txt"),
  text("Common Voice sentences", "Mozilla contributors; CC0", "MozillaChina/common-voice-fix@0cf49c0fd8", "open-text/common-voice.txt"),
  text("CPP sentences", "Park and Lee; Apache-2.0, from Wikipedia", "kakaobrain/g2pM@170526efad", "open-text/cpp.txt"),
  text("DRCD", "Delta Research Center; CC BY-SA 3.0", "DRCKnowledgeTeam/DRCD@b944790de5", "open-text/drcd.txt"),
  text("KdConv", "Tsinghua CoAI; Apache-2.0", "thu-coai/KdConv@653db76432", "open-text/kdconv.txt"),
  text("Tatoeba", "Tatoeba contributors; CC BY 2.0 FR", "krmanik/hsk-graded-sentences@cb180b5bd4", "open-text/tatoeba.txt"),
  text("Chinese Wikipedia", "Wikipedia contributors; CC BY-SA", "XZJIsme/didide-BERT@6728070ee7", "open-text/wikipedia.txt"),
  text("Meeting transcripts", "Audrey Tang; CC0", "audreyt/transcript@1524a5d25d", "more-text/meetings.txt"),
  text("SMILE dialogues", "Huachuan Qiu et al., model-written; CC0", "qiuhuachuan/smile@9f8afc0b12", "more-text/smile.txt"),
  text("Lu Xun, Xiao Hong, Yu Dafu and Zhu Ziqing", "copyright expired", "Ac-heron/luxun@b859e50432 hankinghu/literature-books@864c0e77c6", "more-text/literature.txt"),
  text("CrossWOZ", "Tsinghua CoAI; Apache-2.0", "thu-coai/CrossWOZ@df82c9fdff", "more-text/crosswoz.txt"),
  text("CSL abstracts", "Yudong Li et al.; Apache-2.0", "ydli-ai/CSL@0f1ac0626d", "more-text/csl.txt"),
  text("HowToCook", "its contributors; Unlicense", "Anduin2017/HowToCook@cbeb536760", "more-text/howtocook.txt"),
  text("NTREX", "Microsoft; CC BY-SA 4.0", "MicrosoftTranslator/NTREX@8561f6a622", "more-text/ntrex.txt"),
  text("XQuAD", "DeepMind; CC BY-SA 4.0", "google-deepmind/xquad@7d30520c71", "more-text/xquad.txt"),
];

const OFFICIAL = "official documents, outside copyright by Article 5 of the PRC Copyright Law as we read it";

/** Dense in long clauses and compound nouns. */
// prettier-ignore
export const FORMAL_TEXTS: readonly OpenSource[] = [
  text("Government work reports", OFFICIAL, "chengjun/mybook@cb6b34b55e alexzhu0/government_report_rag@c813c9d811", "formal-text/national-reports.txt", "formal-text/provincial-reports.txt"),
  text("Laws and regulations", OFFICIAL, "LawRefBook/Laws@2f4c5c2371", "formal-text/laws.txt"),
  text("TiDB documentation", "PingCAP; CC BY-SA 3.0", "pingcap/docs-cn@ae9ab0fd89", "formal-text/tidb.txt"),
  text("AI-System textbook", "Microsoft; CC BY 4.0", "microsoft/AI-System@2a974e1a48", "formal-text/ai-system.txt"),
  text("Dive into Deep Learning", "Zhang, Lipton, Li and Smola; Apache-2.0", "d2l-ai/d2l-zh@e6b18ccea7", "formal-text/d2l.txt"),
  text("OpenAssistant answers", "OpenAssistant contributors; Apache-2.0", "hiyouga/ChatGLM-Efficient-Tuning@3c12daaa36", "formal-text/oasst.txt"),
  text("TICO-19", "Translation Initiative for COVID-19; CC0", "tico-19/tico-19.github.io@d97615f9cf", "formal-text/tico19.txt"),
];

/** GSDSimp's dev and test sets are not here, because pauses are scored on them. */
export const TAGGED: OpenSource = {
  name: "UD Chinese GSDSimp, PUD, HK and CFL",
  terms: "Universal Dependencies contributors; CC BY-SA 4.0, PUD 3.0",
  origin: [
    "UniversalNER/UNER_Chinese-GSDSIMP@1f0307599d",
    ...["PUD@2849afd946", "HK@77ecd3ca18", "CFL@c699eaa460"].map((name) => `UniversalDependencies/UD_Chinese-${name}`),
  ].join(" "),
  files: ["pud", "hk", "cfl"].map((name) => `ud/zh_${name}-ud-test.conllu`).concat("ud/zh_gsdsimp-train.words.txt"),
};

/** Both teachers start from it. */
export const BERT: OpenSource = {
  name: "bert-base-chinese",
  terms: "Google; Apache-2.0",
  origin: "huggingface.co/google-bert/bert-base-chinese@8f23c25b06",
  files: [],
};

export const COUNTED_WORDS: OpenSource = {
  name: "jieba's small dictionary",
  terms: "Sun Junyi; MIT",
  origin: "fxsjy/jieba@67fa2e36e7",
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
  origin: "thunlp/THUOCL@a30ce79d89",
  files: Object.keys(TERM_LISTS).map((field) => `words/thuocl-${field}.tsv`),
};

export const AISHELL: OpenSource = {
  name: "AISHELL-3 prosody labels",
  terms: "Beijing Shell Shell Technology; Apache-2.0",
  origin: "fengredrum/vits@1f5c5a88e9 DreamOnRain/smc-tts@d906e64bb9",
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
  ...FORMAL_TEXTS,
  BERT,
  TAGGED,
  COUNTED_WORDS,
  TERMS,
  AISHELL,
  OWN_WORDS,
  OWN_SENTENCES,
];
