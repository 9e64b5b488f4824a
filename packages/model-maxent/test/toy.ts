import { formatMarked, parseMarked } from "@yunlu/core";

/** Reads words written as text/POS, with any break before the slash. */
export function utterance(line) {
  const tokens = line.split(" ").map((token) => token.split("/"));
  let end = 0;
  const words = tokens.map(([marked, pos = "w"]) => {
    const text = marked.replace(/#\d/, "");
    return { text, pos, start: (end += text.length) - text.length };
  });
  return { ...parseMarked(tokens.map(([marked]) => marked).join("")), words };
}

export function mark(predictor, line) {
  const { text, words } = utterance(line);
  return formatMarked({ text, breaks: predictor.predict({ text, words }) });
}

/** A comma follows 了, and 、 stands between two nouns. */
export const text = ["我们", "他们", "大家"].flatMap((who) =>
  ["苹果", "面包", "牛奶"].flatMap((what) => [
    utterance(`天/n 黑/a 了/ul ， ${who}/r 去/v 买/v ${what}/n 。`),
    utterance(`${who}/r 累/a 了/ul ， 想/v 买/v ${what}/n 、 鸡蛋/n 。`),
  ]),
);

export const train = [
  "天/n 黑/a 了#2/ul 我们#1/r 去/v 买#1/v 面包#4/n 。",
  "大家#1/r 累/a 了#2/ul 想/v 买#1/v 牛奶#4/n 。",
].map(utterance);

export const settings = {
  split: 7,
  lambda1: 0.9,
  topK: [],
  wordsPerBreak: 5,
  miThreshold: 0.5,
  maxErrorRate: 0.2,
  cutoff: 2,
  epochs: 10,
  l2: 0.1,
};
