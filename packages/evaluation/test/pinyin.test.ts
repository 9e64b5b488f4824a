import { expect, test } from "vitest";
import { alignPinyin, bootstrapInterval, pinyinAccuracy, tallyPinyin } from "../src/index.ts";

test("spellings of ü and of the neutral tone are alike", () => {
  expect(alignPinyin("绿的，去了略", "lü4 de qv4 le0 LUE4")).toEqual(["lv4", "de5", "qu4", "le5", "lve4"]);
});

test("erhua is one syllable only where it is written as one", () => {
  expect(alignPinyin("哪儿", "nar3")).toEqual(["nar3", ""]);
  expect(alignPinyin("女儿", "nv3 er2")).toEqual(["nv3", "er2"]);
  expect(alignPinyin("哪里", "nar3")).toBeUndefined();
});

test("counts syllables, syllables without tone, and sentences", () => {
  const gold = [
    { text: "你好。", pinyin: "ni2 hao3" },
    { text: "去哪儿？", pinyin: "qu4 nar3" },
    { text: "银行", pinyin: "yin2 hang2" },
    { text: "好", pinyin: "hao3" },
    { text: "A股", pinyin: "ei1 gu3" },
    { text: "没有拼音" },
  ];
  const tallies = tallyPinyin(gold, ["ni3 hao3", "qu4 na3 er2", "yin2", "hao3", "gu3", ""]);
  expect(pinyinAccuracy(tallies.syllables)).toBe(300 / 7);
  expect(pinyinAccuracy(tallies.toneless)).toBe(400 / 7);
  expect(pinyinAccuracy(tallies.sentences)).toBe(25);
  expect(bootstrapInterval(tallies.syllables).value).toBe(300 / 7);
  expect(tallies).toMatchObject({ skipped: [4, 5], unaligned: [2] });
  expect(tallies.errors[1]).toEqual({ utterance: 1, character: 1, gold: "nar3", predicted: "na3" });
});

test("third tones are scored where the citation readings have two in a row", () => {
  const gold = [{ text: "你好，回想很美", pinyin: "ni2 hao3 hui2 xiang3 hen2 mei3" }];
  const citations = ["ni3 hao3 hui2 xiang3 hen3 mei3"];
  const { thirdTones } = tallyPinyin(gold, ["ni2 hao3 hui2 xiang2 hen2 mei3"], { citations });
  expect(thirdTones).toMatchObject([{ hits: 2, gold: 3 }]);
});
