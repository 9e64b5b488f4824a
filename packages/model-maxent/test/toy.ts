import { utterance } from "@yunlu/test-toys";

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
