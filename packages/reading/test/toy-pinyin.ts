import { markedPhrases, parseEntryFile, type PinyinData } from "../src/pinyin/training/index.ts";

const entries = (text) => text.split(", ").map((entry) => [entry.split(" ")[0], entry.split(" ").slice(1)]);

const characters = entries(
  "行 xing2 hang2, 银 yin2, 不 bu4, 一 yi1, 儿 er2, 子 zi3, 你 ni3, 好 hao3, 字 zi4, 两 liang3, 真 zhen1, 衣 yi1, 服 fu2, 发 fa1 fa4, 哪 na3, 是 shi4",
);

/** Sixteen characters and four words: small enough to check by hand. */
export const toyData: PinyinData = {
  dictionary: {
    characters: [...characters, ...entries("銀 yin2, 髮 fa4, 發 fa1, 龘 da2")],
    standard: characters,
    commonest: characters,
    simplified: new Map([
      ["銀", "银"],
      ["髮", "发"],
      ["發", "发"],
    ]),
    phrases: entries("银行 yin2 hang2, 衣服 yi1 fu5, 你好 ni3 hao3, 不行 bu4 xing2"),
    morePhrases: [],
    counts: characters.map(([word]) => ({ word, count: 100, tag: "n" })),
    corrections: parseEntryFile("髮 fa4: ~\n發 fa1: ~\nn 500: 银行 衣服 你好 不行", "toy"),
  },
  text: ["你好。", "银行不行。"],
  standIns: [],
  labelled: [],
  phrases: markedPhrases(parseEntryFile("行 hang2: 两~字 一~字\n行 xing2: 你真~ 真~", "toy")),
  transcribed: [],
  sources: [{ name: "toy", role: "train", size: 4 }],
};
