import { readFileSync } from "node:fs";
import { parseMarked } from "@yunlu/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatBreaks } from "../src/index.ts";
import { syllablePhonemes } from "../src/kokoro/alphabets.ts";

/** misaki's output for each syllable in the first tone. */
const MISAKI = readFileSync(new URL("kokoro-syllables.tsv", import.meta.url), "utf8")
  .split("\n")
  .slice(1, -1)
  .map((line) => line.split("\t"));

const SHARED = ';:,.!?—…"()“” ';
const AMERICAN = "AIOTWYbdfhijklmnpstuvwzæðŋɑɔəɛɜɡɪɹʃʊʌʒʤʧˈˌθᵊᵻ";
const ENGLISH = { kokoro: `${AMERICAN}Qaeoɐɒɚɾʔː`, "kokoro-zh": AMERICAN };
const ALPHABETS = {
  kokoro: `${SHARED}ʦʨꭧaefhijklmnopstuwxyɔɕəɚɛɥɨŋɻʂʊɤʰ↓→↗↘`,
  "kokoro-zh": `${SHARED}/ㄓㄅㄆRㄇㄈㄉㄊㄋㄌㄍㄎㄦㄏㄐㄑㄒㄔㄕㄗㄘㄙ月ㄚㄛㄝㄞㄟㄠㄡㄢㄣㄤㄥㄖㄧㄨㄩㄜㄭ十压言阳要阴应用又中穵外万王为文瓮我元云12345`,
};

/** A prediction from marked text and its pinyin. A foreign word stands for itself. */
function said(marked, pinyin, tags = []) {
  const { text, breaks } = parseMarked(marked);
  const readings = pinyin.split(" ");
  const inTag = (at) => tags.some(({ start, end }) => start <= at && at < end);
  const tokens = [...text.matchAll(/\p{sc=Han}儿?|(?:(?!\p{sc=Han})[\p{L}\p{N}])+/gu)].filter(
    ({ index }) => !inTag(index),
  );
  const syllables = tokens.map(({ 0: token, index }) => {
    const reading = /\p{sc=Han}/u.test(token) ? readings.shift() : token;
    return { start: index, end: index + token.length, pinyin: reading, citation: reading };
  });
  return { text, breaks, spoken: { text, breaks, tags, syllables } };
}

const both = (marked, options) => ["kokoro", "kokoro-zh"].map((format) => formatBreaks(marked, format, options));

describe("syllables", () => {
  it("are written as misaki writes them, in every tone", () => {
    expect(MISAKI).toHaveLength(420);
    const anyString = expect.any(String);
    for (const [letters, ipa, zhuyin] of MISAKI.filter(([name]) => name !== "yo")) {
      ["→", "↗", "↓", "↘", ""].forEach((sign, index) => {
        const pinyin = letters + (index + 1);
        expect(syllablePhonemes(pinyin, "ipa"), pinyin).toBe(ipa.replace("→", sign));
        const expected = zhuyin ? zhuyin.replace("1", String(index + 1)) : anyString;
        expect(syllablePhonemes(pinyin, "zhuyin"), pinyin).toEqual(expected);
      });
    }
  });

  it.each([
    ["yo1", "jɔ→", "ㄧㄛ1"],
    ["ng2", "ŋ↗", "ㄋ2"],
    ["nar3", "na↓ɚ", "ㄋㄚR3"],
    ["wanr2", "wa↗nɚ", "万R2"],
    ["zher4", "ꭧɤ↘ɚ", "ㄓㄜR4"],
    ["shir4", "ʂɨ↘ɚ", "ㄕ十R4"],
    ["er2", "ɚ↗", "ㄦ2"],
    ["mp3", undefined, undefined],
  ])("%s is %s and %s", (pinyin, ipa, zhuyin) => {
    expect([syllablePhonemes(pinyin, "ipa"), syllablePhonemes(pinyin, "zhuyin")]).toEqual([ipa, zhuyin]);
  });
});

describe("words and pauses", () => {
  it("separates prosodic words, and keeps punctuation", () => {
    expect(both(said("你好#3，他在#1哪儿#4？", "ni2 hao3 ta1 zai4 nar3"))).toEqual([
      "ni↗xau↓, tʰa→ʦai↘ na↓ɚ?",
      "ㄋㄧ2ㄏㄠ3, ㄊㄚ1ㄗㄞ4/ㄋㄚR3?",
    ]);
  });

  it.each([
    ["妈#2妈#3妈#4", {}, "ma→ ma→, ma→"],
    ["妈#2妈#3妈#4", { phraseCommas: true }, "ma→, ma→, ma→"],
    ["妈#4妈#4", {}, "ma→. ma→"],
    ["妈#3：「妈#4！！！」《妈#1》妈#4……", {}, "ma→: “ma→!” “ma→” ma→…"],
    ['"妈#1"妈#1"妈#4"', {}, "“ma→” ma→ “ma→”"],
    ["，妈·妈#3——妈#2、妈#4～😀", {}, "ma→ma→— ma→, ma→"],
    ["妈#4\n\n妈#4。\n", {}, "ma→\n\nma→.\n"],
  ])("writes %j with %j", (marked, options, expected) => {
    expect(formatBreaks(said(marked, "ma1 ma1 ma1 ma1"), "kokoro", options)).toBe(expected);
  });

  it("drops tags, and writes a comma for one that asks for a pause", () => {
    expect(both(said("妈#1[laugh]妈#4", "ma1 ma1", [{ start: 1, end: 8 }]))[0]).toBe("ma→ ma→");
    expect(both(said("妈#1[pause]妈#4", "ma1 ma1", [{ start: 1, end: 8 }]))[0]).toBe("ma→, ma→");
  });

  it("needs pinyin", () => expect(() => formatBreaks(parseMarked("你好#4"), "kokoro")).toThrow("the option pinyin"));
});

describe("foreign words", () => {
  it("spells them by letter names, even one that looks like pinyin", () => {
    expect(both(said("AI助手#4", "zhu4 shou3"))).toEqual(["ei→ ai↘ ꭧu↘ʂou↓", "ㄟ1 ㄞ4 ㄓㄨ4ㄕㄡ3"]);
    expect(both(said("e2#1Ｃ++#1π#4", ""))[0]).toBe("i↘ ɚ↘ ɕi→ ʨja→ ʨja→ pʰai↘");
  });

  it("gives a phonemizer whole phrases and names, and writes its IPA in Kokoro's symbols", () => {
    const ipa = { "a Node.js server": "ɐ nˈoʊddʒˌeɪˈɛs sˈɜːvɚ.", "C#": undefined };
    const asked = [];
    const english = (text) => (asked.push(text), ipa[text]);
    expect(both(said("用#1a#1 Node.js#1 server#3，C##4", "yong4"), { english })).toEqual([
      "jʊ↘ŋ ɐ nˈoʊddʒˌeɪˈɛs sˈɜːvɚ, ɕi→ ʨi↓ŋ",
      "用4 ə nˈOdʤˌAˈɛs sˈɜɹvəɹ, ㄒㄧ1 ㄐ应3",
    ]);
    expect([...new Set(asked)]).toEqual(Object.keys(ipa));
  });

  it("refuses an asynchronous phonemizer", () => {
    expect(() => both(said("AI#4", ""), { english: async () => "" })).toThrow("not a promise");
  });

  it("warns of what it cannot say, and keeps the pause after it", () => {
    const warnings = [];
    const onWarning = (message) => warnings.push(message);
    expect(formatBreaks(said("妈#1こんにちは#3，妈#4", "ma1 ma1"), "kokoro", { onWarning })).toBe("ma→, ma→");
    expect(warnings).toEqual([expect.stringContaining("こんにちは")]);
  });
});

describe("the model's limit", () => {
  it("cuts a long line at its last sentence end that fits", () => {
    const sentence = `${"窗窗#1".repeat(9)}窗#3，${"窗".repeat(10)}#4。`;
    const lines = both(said(sentence.repeat(5), "chuang1 ".repeat(145)))[0].split("\n");
    expect(lines.map((line) => line.match(/\./g).length)).toEqual([2, 2, 1]);
    expect(lines.every((line) => line.endsWith("."))).toBe(true);
  });

  it("holds for any text, with no symbol outside the alphabet and no syllable lost", () => {
    const marks = fc.constantFrom("", "", "", "", "#1", "#2", "#3，", "#4。", "#1“", "#2』-‘", "#3...", "#1 😀/", "·");
    const word = fc.oneof(
      { weight: 20, arbitrary: fc.constantFrom(...MISAKI).map(([letters]) => ["字", `${letters}2`]) },
      { weight: 1, arbitrary: fc.constantFrom("Wi", "é", "ß", "Я", "x86", "w".repeat(300)).map((text) => [text]) },
    );
    const texts = fc.array(fc.tuple(word, marks), { minLength: 1, maxLength: 300, size: "max" });
    const property = fc.property(texts, fc.option(fc.string({ unit: "binary" })), (items, ipa) => {
      const pinyin = items.flatMap(([[, reading]]) => reading ?? []);
      const marked = said(items.map(([[text], mark]) => text + mark).join(""), pinyin.join(" "));
      for (const [format, alphabet] of Object.entries(ALPHABETS)) {
        const written = formatBreaks(marked, format, ipa === null ? {} : { english: () => `${ipa}${"ə".repeat(600)}` });
        const allowed = `${alphabet}\n${ipa === null ? "" : ENGLISH[format]}`;
        expect([...written].filter((symbol) => !allowed.includes(symbol))).toEqual([]);
        expect(Math.max(...written.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(510);
        let at = 0;
        for (const reading of pinyin) {
          at = written.indexOf(syllablePhonemes(reading, format === "kokoro" ? "ipa" : "zhuyin"), at) + 1;
          expect(at).toBeGreaterThan(0);
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
