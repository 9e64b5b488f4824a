import { findTags } from "@yunlu/text";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { collect, load, marked, richText, RUNS, starter, TAGS } from "./toys.ts";

const eager = await load("words");
const scored = await load("scored");
const texts = (chunks) => chunks.map(({ text }) => text);

describe("an inline tag", () => {
  it.each([
    ['等<break time="1s"/>吧', '等#1<break time="1s"/>吧#4'],
    ["好。[laughter]", "好#4。[laughter]"],
    ["[laughter]", "[laughter]"],
    ['<sub alias="甲。乙">好</sub>', '<sub alias="甲。乙">好#4</sub>'],
    ['<phoneme ph="mao1 gou3">猫狗</phoneme>多', '<phoneme ph="mao1 gou3">猫狗#1</phoneme>多#4'],
    ["猫<b狗>", "猫#1<b#1狗#4>"],
  ])("holds no break in %s", (text, wanted) => expect(marked(eager, text)).toBe(wanted));

  it("changes no break of the sentence around it", () => {
    const sentences = starter()
      .map(({ text }) => text)
      .filter((text) => /^[\p{sc=Han}，。]+$/u.test(text));
    const property = fc.property(
      fc.constantFrom(...sentences),
      fc.nat(),
      fc.constantFrom(...TAGS),
      (text, place, tag) => {
        const at = place % (text.length + 1);
        const moved = scored
          .mark(text)
          .breaks.map((found) => ({ ...found, offset: found.offset + (found.offset > at ? tag.length : 0) }));
        expect(scored.mark(text.slice(0, at) + tag + text.slice(at)).breaks).toEqual(moved);
      },
    );
    fc.assert(property, RUNS);
  });

  it("goes with the chunk that it closes or opens", () => {
    expect(texts(eager.chunks("<b>雨停了。</b><#1#>[sigh]走吧，快点儿。", { maxLength: 22 }))).toEqual([
      "<b>雨停了。</b><#1#>",
      "[sigh]走吧，快点儿。",
    ]);
  });

  it.each(['<phoneme ph="yin2 hang2">银行</phoneme>', '<say-as interpret-as="digits">1 2 3</say-as>', "行[=hang2]"])(
    "stays with the text whose reading it gives in %s",
    async (element) => {
      const text = `我们去${element}看看`;
      for (let maxLength = 2; maxLength < text.length; maxLength += 3) {
        for (const chunks of [eager.chunks(text, { maxLength }), await collect(eager.stream([...text], { maxLength }))])
          expect(texts(chunks).join("|")).toContain(element);
      }
    },
  );

  it("is never cut, in chunks or in a stream", async () => {
    const options = fc.record({ maxLength: fc.integer({ min: 2, max: 40 }), clauses: fc.boolean() });
    const property = fc.asyncProperty(richText, options, async (text, settings) => {
      for (const chunks of [scored.chunks(text, settings), await collect(scored.stream(text.split(""), settings))]) {
        expect(texts(chunks).join("")).toBe(text);
        const places = chunks.flatMap(({ start, breaks }) => [start, ...breaks.map(({ offset }) => start + offset)]);
        expect(findTags(text).filter(({ start, end }) => places.some((at) => start < at && at < end))).toEqual([]);
      }
    });
    await fc.assert(property, RUNS);
  });

  it.each(["<", "[", '<a b="', "<#1"])("that starts with %s and never ends does not stall a stream", async (start) => {
    let read = 0;
    function* endless() {
      for (yield `好${start}`; ; read++) yield "雨停了。";
    }
    await scored.stream(endless()).next();
    expect(read).toBeLessThan(70);
  });
});
