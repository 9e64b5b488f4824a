import { formatMarked, hasSpoken, parseMarked, type Predictor, type Utterance, type Word } from "@yunlu/core";

/**
 * Spaces part the words. Each is written text/POS with its marks anywhere: "我/r 的/u#1 书#4/n 。". Without a tag, a
 * word is a noun and a sign is punctuation.
 */
export function utterance(line: string): Utterance & { words: Word[] } {
  let end = 0;
  const words = line.split(" ").map((token): Word => {
    const [text = "", pos = hasSpoken(text) ? "n" : "w"] = token.replace(/#\d/g, "").split("/");
    end += text.length;
    return { text, pos, start: end - text.length };
  });
  return { ...parseMarked(line.replace(/\/[a-z_]+| /g, "")), words };
}

/** A model's breaks for the words of such a line, in Baker notation. */
export function markWords(predictor: Predictor, line: string): string {
  const { text, words } = utterance(line);
  return formatMarked({ text, breaks: predictor.predict({ text, words }) });
}

/** A model's breaks for plain text, in Baker notation. */
export function markText(predictor: Predictor, text: string): string {
  return formatMarked({ text, breaks: predictor.predict({ text }) });
}

/** Seven sentences over a dozen words, one of which holds a break. */
export const PETS = [
  "我 的#1 朋友#2 来 了#4 。",
  "你 的#1 老师#2 走 了#4 。",
  "他 的#1 朋友#2 喜欢#1 老师#4 。",
  "老师#1 来 了#3 ， 我 的#1 小猫#2 走 了#4 。",
  "你 的#1 小狗#2 喜欢#1 他 的#1 小猫#4 。",
  "天气#1预报#2 来 了#4 。",
  "我 的#1 老师#2 喜欢#1 天气#1预报#4 。",
].map(utterance);
