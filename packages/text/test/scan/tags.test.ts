import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findTags, hasMarks, sourceStart, tagSpans, takeMarks, unfinishedTag, withoutTags } from "../../src/index.ts";

// prettier-ignore
const TAGS = [
  '<break time="1s"/>', "<break time='300ms' />", "<break>", "<strong>", "</strong>", '<mstts:express-as style="sad">',
  '<audio src="https://a.cn/x.mp3?a=1&b=2"/>', '<sub alias="世卫，组织。">', "<prosody rate=+10%>", "<#1.5#>", "<#2#>",
  "<|endofprompt|>", "<|speaker:0|>", "[laughter]", "[uv_break]", "[laugh_0]", "[short pause]", "[LAUGH]", "[p500]", "[=hang2]",
  "\u001b[1;32m",
];
const found = (text) => findTags(text).map(({ start, end }) => text.slice(start, end));

describe("inline tags", () => {
  it.each(TAGS)("include %s, and a stream waits for it from its first character", (tag) => {
    expect(found(`好${tag}吧`)).toEqual([tag]);
    for (let length = 1; length < tag.length; length++) expect(unfinishedTag(`好${tag.slice(0, length)}`)).toBe(1);
    expect(unfinishedTag(`好${tag}`)).toBe(tag.length + 1);
  });

  it.each(["a<b并且b>c", "x<y and y>z", "1<2>0", "[附录一]", "a[i]", "见[12]", "[OK]", "<《红楼梦》>", "<a\nb='1'>"])(
    "do not include %j",
    (text) => expect(found(text)).toEqual([]),
  );

  it("are not waited for past their longest", () => {
    const text = `<a b="${"x".repeat(300)}`;
    expect(unfinishedTag(text)).toBe(text.length);
  });

  it("can be taken out of any text, and each character that is left maps back to itself", () => {
    const texts = fc.array(fc.constantFrom(...TAGS, ..."好a1<>[] ，"), { maxLength: 20 }).map((all) => all.join(""));
    const property = fc.property(texts, (text) => {
      const tags = findTags(text);
      const bare = withoutTags(text, tags);
      const outside = text.split("").filter((_, at) => !tags.some(({ start, end }) => start <= at && at < end));
      const kept = bare.text.split("").flatMap((own, at) => (own === " " ? [] : [text[sourceStart(bare, at)]]));
      expect(kept).toEqual(outside.filter((character) => character !== " "));
    });
    fc.assert(property, { seed: 1 });
  });

  it.each([
    ["1<break/>2", "1 2"],
    ["H<sub>2</sub>O", "H2O"],
    ["好[laughter]吧", "好吧"],
  ])("keep apart only what they parted in %s", (text, wanted) => {
    expect(withoutTags(text, findTags(text)).text).toBe(wanted);
  });

  it.each([
    ['银<phoneme alphabet="py" ph="hang2">行</phoneme>', "行", "hang2"],
    ['<phoneme alphabet="ipa" ph="xɑŋ">行</phoneme>', "行", undefined],
    ['<say-as interpret-as="digits">110</say-as>', "110", undefined],
    ["好的[=de0]", "的", "de5"],
  ])("take charge of a reading in %s", (text, content, pinyin) => {
    const spans = tagSpans(text, findTags(text));
    expect(spans.map((span) => [text.slice(span.start, span.end), span.pinyin])).toEqual([[content, pinyin]]);
  });
});

describe("marks", () => {
  it("are taken out of the text, but not out of a tag", () => {
    expect(takeMarks("好#2<#1.5#>吧#0啊")).toEqual({
      text: "好<#1.5#>吧啊",
      fixed: [
        { offset: 1, level: 2 },
        { offset: 9, level: 0 },
      ],
    });
  });

  it.each(["今天#1天气", "谢谢#4。", "今天 #1 天气 #2 很好", "好的#3，“走吧#4”", "用iPhone#1拍的#1照片"])(
    "are seen in %s",
    (text) => expect(hasMarks(text)).toBe(true),
  );

  it.each(["排名#1，很好", "色号#333", "色号#4a4a4a", "等等<#1.5#>好的", "C#4.0", "详见 #12 的说明"])(
    "are not seen in %s",
    (text) => expect(hasMarks(text)).toBe(false),
  );
});
