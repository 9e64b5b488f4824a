import { formatMarked, parseMarked } from "@yunlu/core";

/** Each word is written text/POS, then its break if it has one: "我/r 的/u#1 书/n#4". */
export function utterance(line) {
  let start = 0;
  const words = line.split(" ").map((token) => {
    const [text, pos] = token.replace(/#\d/g, "").split("/");
    start += text.length;
    return { text, pos, start: start - text.length };
  });
  return { ...parseMarked(line.replace(/\/[a-z_]+| /g, "")), words };
}

/** The model's breaks for a line's words, in Baker notation. */
export function mark(predictor, line) {
  const { text, words } = utterance(line);
  return formatMarked({ text, breaks: predictor.predict({ text, words }) });
}
