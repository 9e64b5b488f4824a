import type { Filter } from "../speech.ts";

const LINK = String.raw`\[[^[\]\n]+\](?:\([^\s()]+(?:\([^\s()]*\)[^\s()]*)?(?: "[^"]*")?\)|\[\d+\])|\[[1-9]\d{0,2}\]`;
const LABEL = "(?:来源|來源|参考|參考|参见|见|引自)[:： ]{0,2}";
const LINKS_ALONE = new RegExp(String.raw`^[(（](?:${LABEL})?(?:(?:${LINK})[,，、;； ]*)+[)）]`);
/** A site's name as the text, a chatbot's tracking parameter, a number, or the word "source". */
const CITES = /\[(?:[\w-]+\.)+[a-z]{2,}\]|utm_source=|\[\d+\]|\[(?:来源|來源|source)/i;
const LONGEST_LINKS = 2048;

/** Drops the links in brackets with which chatbots name their sources: `([example.com](https://example.com/a))`. */
export const sourceLinks: Filter = {
  starts: "(（",
  *read(speech) {
    const { source } = speech;
    if (!(yield* source.through(/[^来來源参參考见引自:： ]/, 5, 1)).endsWith("[")) return false;
    let text = "";
    while (text.length < LONGEST_LINKS && !LINKS_ALONE.test(text)) {
      const more = yield* source.through(/[)）\n\r。]/, LONGEST_LINKS, text.length);
      if (!/[)）]$/.test(more)) return false;
      text += more;
    }
    const endsSentence = speech.ending === "sentence" && text[1] === "[";
    // print([1]) is code.
    if (!LINKS_ALONE.test(text) || /[a-z]$/.test(source.behind) || !(endsSentence || CITES.test(text))) return false;
    speech.skip(text.length);
    return true;
  },
};
