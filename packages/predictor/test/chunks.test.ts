import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { engineRequests } from "../src/index.ts";
import { collect, load, RUNS, starter } from "./toys.ts";

const eager = await load("words");
const texts = (chunks) => chunks.map(({ text }) => text);

describe("chunks", () => {
  it.each([
    ["雨停了。走吧，快点儿。", 100, ["雨停了。走吧，快点儿。"]],
    ["雨停了。走吧，快点儿。", 9, ["雨停了。", "走吧，快点儿。"]],
    ["好。行。走吧，快点儿。", 7, ["好。行。", "走吧，快点儿。"]],
    ["他说：“走吧。”“好的。”", 9, ["他说：“走吧。”", "“好的。”"]],
    ["圆周率是3.14159", 9, ["圆周率是", "3.14159"]],
    ["123456789", 4, ["1234", "5678", "9"]],
    ["👨‍👩‍👧👨‍👩‍👧", 10, ["👨‍👩‍👧", "👨‍👩‍👧"]],
    ["", 5, []],
  ])("cuts %s to %i", (text, maxLength, wanted) => expect(texts(eager.chunks(text, { maxLength }))).toEqual(wanted));

  it("tells where each starts and how it ends", () => {
    expect(eager.chunks("好，123456", { maxLength: 4 })).toEqual([
      { text: "好，", start: 0, level: 2, breaks: [{ offset: 1, level: 2 }] },
      { text: "1234", start: 2, level: 0, breaks: [] },
      { text: "56", start: 6, level: 4, breaks: [{ offset: 2, level: 4 }] },
    ]);
  });
});

describe("stream", () => {
  /** Feeds one character at a time, and notes how many had been read when each chunk came. */
  async function timed(text, options) {
    let read = 0;
    async function* source() {
      for (const character of text) {
        read += character.length;
        yield character;
      }
      read = Infinity;
    }
    const chunks = [];
    for await (const chunk of eager.stream(source(), options)) chunks.push([chunk.text, read]);
    return chunks;
  }

  it("emits at a full stop at once, and waits where a quote or another mark may follow", async () => {
    expect(await timed("雨停了。“走吧。”好吗？！行")).toEqual([
      ["雨停了。", 4],
      ["“走吧。”", 10],
      ["好吗？！", 14],
      ["行", Infinity],
    ]);
  });

  it("emits clauses on request", async () => {
    expect(await timed("好的，马上来", { clauses: true })).toEqual([
      ["好的，", 4],
      ["马上来", Infinity],
    ]);
  });

  it.each(["3.14", "2,480,000", "14:30", "https://a.cn/?b=1", "U.S.A.", "Dr. Li", ".NET", "a.b@c.cn"])(
    "never cuts %s",
    async (piece) => {
      const text = `答案是${piece}没错`;
      expect(texts(await collect(eager.stream(text.split(""), { clauses: true })))).toEqual([text]);
      for (let maxLength = piece.length; maxLength < piece.length + 4 && piece !== "Dr. Li"; maxLength++) {
        expect(texts(await collect(eager.stream(text.split(""), { maxLength }))).join("|")).toContain(piece);
      }
    },
  );

  it("looks at most 32 characters past the longest chunk", async () => {
    let emitted = 0;
    for (const [text, read] of await timed("我们今天下午先去图书馆".repeat(30), { maxLength: 20 })) {
      expect(Math.min(read, 330) - emitted).toBeLessThanOrEqual(20 + 32);
      emitted += text.length;
    }
  });

  it("gives the breaks of the whole text, in pieces of any size", async () => {
    const predictor = await load("scored");
    const text = starter()
      .slice(0, 40)
      .map((sentence) => sentence.text)
      .join("");
    for (const size of [1, 3, 5000]) {
      const chunks = await collect(predictor.stream(text.match(new RegExp(`.{1,${size}}`, "g"))));
      const breaks = chunks.flatMap((chunk) =>
        chunk.breaks.map((found) => ({ ...found, offset: chunk.start + found.offset })),
      );
      expect(breaks).toEqual(predictor.mark(text).breaks);
    }
  });

  it("obeys marks and kept words that arrive in parts", async () => {
    const options = { marks: true, keepTogether: ["你好！李焕英"] };
    expect(texts(await collect(eager.stream([..."看你好！李焕英#4走吧#"], options)))).toEqual([
      "看你好！李焕英",
      "走吧#",
    ]);
  });

  it("closes its source when the reader stops, and passes on the source's error", async () => {
    let closed = false;
    async function* source() {
      try {
        yield "好。";
        throw new Error("lost");
      } finally {
        closed = true;
      }
    }
    const stream = eager.stream(source());
    await stream.next();
    await stream.return();
    expect(closed).toBe(true);
    await expect(collect(eager.stream(source()))).rejects.toThrow("lost");
    await expect(collect(eager.stream([new Uint8Array(1)]))).rejects.toThrow("must be a string, not Uint8Array");
  });
});

describe("a chunk ends at punctuation that fits", () => {
  it.each(["sentences", "erratic", "scored"])("whatever the %s model prefers", async (name) => {
    const predictor = await load(name);
    const clauses = fc.array(fc.tuple(fc.integer({ min: 1, max: 19 }), fc.constantFrom(..."，，；：。？、,")), {
      minLength: 1,
    });
    const property = fc.asyncProperty(clauses, fc.integer({ min: 20, max: 50 }), async (all, maxLength) => {
      const text = all.map(([length, mark]) => "今天下午我们先去图书馆然后再到公园散步".slice(-length) + mark).join("");
      const streamed = await collect(predictor.stream([...text], { maxLength }));
      for (const chunk of [...predictor.chunks(text, { maxLength }), ...streamed])
        expect(chunk.text).toMatch(/\p{P}$/u);
    });
    await fc.assert(property, { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 5) });
  });
});

describe("minLength", () => {
  const text = "好。对。雨停了。我们走吧，快点儿。行。";

  it.each([
    [{ minLength: 5 }, ["好。对。雨停了。", "我们走吧，快点儿。", "行。"]],
    [{ minLength: 4, clauses: true }, ["好。对。", "雨停了。", "我们走吧，", "快点儿。", "行。"]],
    [{ minLength: 10, maxLength: 14 }, ["好。对。雨停了。我们走吧，", "快点儿。行。"]],
    [{ minLength: 200 }, [text]],
  ])("joins the short sentences of a stream with %o", async (options, wanted) => {
    expect(texts(await collect(eager.stream([...text], options)))).toEqual(wanted);
  });

  it("is reached by every chunk but the last, where words are short", async () => {
    const plain = fc.array(fc.constantFrom(..."猫狗猫狗猫狗猫狗猫狗", "猫，", "狗。", "猫！", "狗\n"), {
      maxLength: 80,
      size: "max",
    });
    const options = fc.record({ minLength: fc.integer({ min: 1, max: 20 }), clauses: fc.boolean() });
    const property = fc.asyncProperty(plain, options, async (pieces, settings) => {
      const limits = { ...settings, maxLength: 2 * settings.minLength + 2 };
      for (const chunks of [eager.chunks(pieces.join(""), limits), await collect(eager.stream(pieces, limits))]) {
        const said = texts(chunks).map((own) => own.replaceAll("\n", "").length);
        expect(said.slice(0, -1).filter((length) => length < limits.minLength)).toEqual([]);
        expect(texts(chunks).filter(({ length }) => length > limits.maxLength)).toEqual([]);
      }
    });
    await fc.assert(property, { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 3) });
  });
});

it("keeps each chunk to one request of its engine", async () => {
  const text = "今天下午我们先去图书馆，".repeat(40);
  const options = { engine: "tencent", maxLength: 1000 };
  for (const chunks of [eager.chunks(text, options), await collect(eager.stream([text], options))]) {
    expect(texts(chunks).join("")).toBe(text);
    expect(chunks.map((chunk) => engineRequests(chunk, "tencent").length)).toEqual([1, 1, 1, 1]);
  }
});
