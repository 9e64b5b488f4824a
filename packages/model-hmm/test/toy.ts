import { formatMarked, parseMarked } from "@yunlu/core";

/** Spaces part the lexical words. */
export function utterance(line) {
  const { text, breaks } = parseMarked(line.replaceAll(" ", ""));
  let end = 0;
  const words = line
    .replace(/#\d/g, "")
    .split(" ")
    .map((word) => ({ text: word, pos: "n", start: (end += word.length) - word.length }));
  return { text, breaks, words };
}

export const mark = (predictor, text) => formatMarked({ text, breaks: predictor.predict({ text }) });

export const train = [
  "我 的#1 朋友#2 来 了#4 。",
  "你 的#1 老师#2 走 了#4 。",
  "他 的#1 朋友#2 喜欢#1 老师#4 。",
  "老师#1 来 了#3 ， 我 的#1 小猫#2 走 了#4 。",
  "你 的#1 小狗#2 喜欢#1 他 的#1 小猫#4 。",
  "天气#1预报#2 来 了#4 。",
  "我 的#1 老师#2 喜欢#1 天气#1预报#4 。",
].map(utterance);
