import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findNumbers, spellOut } from "../src/numbers/index.ts";

const manual = readFileSync(new URL("../../../docs/numbers.md", import.meta.url), "utf8");
const examples = [...manual.matchAll(/`([^`]+)` → `([^`]+)`/g)].map((row) => [row[1], row[2]]);
const fullWidth = (text) => text.replace(/[!-~]/g, (one) => String.fromCharCode(one.charCodeAt(0) + 0xfee0));
const runs = { seed: 12, numRuns: 1000 };

describe("the manual's examples", () => {
  test("are found", () => expect(examples.length).toBeGreaterThan(50));

  test.each(examples)("%s is %s", (written, said) => expect(spellOut(written)).toBe(said));
});

describe("the cases", () => {
  const cases = readFileSync(new URL("numbers-cases.tsv", import.meta.url), "utf8")
    .split("\n")
    .filter((line) => line !== "" && !line.startsWith("# "))
    .map((line) => line.split("\t"));

  test.each(cases)("%s is %s", (written, said) => expect(spellOut(written)).toBe(said));

  // Among full-width digits, a full-width comma always separates thousands.
  test.each(cases.filter(([written]) => !/\d，\d/.test(written)))("%s is the same in full width", (written, said) => {
    expect(spellOut(fullWidth(written)).normalize("NFKC")).toBe(said.normalize("NFKC"));
  });
});

describe("what a reading carries", () => {
  const marked = (written) => {
    const [{ text, breaks = [] }] = findNumbers(written);
    return breaks.reduceRight(
      (said, { offset, level }) => `${said.slice(0, offset)}#${level}${said.slice(offset)}`,
      text,
    );
  };

  test.each([
    ["13800001234", "幺三八#2零零零零#2幺二三四"],
    ["010-64035547", "零幺零#2六四零三#2五五四七"],
    ["12345678", "幺二三四#2五六七八"],
    ["验证码582910", "五八二#2九幺零"],
    ["12345678个", "一千二百三十四万#2五千六百七十八"],
    ["10005个", "一万#1零五"],
  ])("%s pauses as %s", (written, said) => expect(marked(written)).toBe(said));

  test.each([
    ["1个", undefined],
    ["100", undefined],
    ["第1", [0]],
    ["1月", [0]],
    ["111个", [2, 4]],
    ["1.1", [0, 2]],
  ])("in %s, 一 keeps its tone at %j", (written, offsets) =>
    expect(findNumbers(written)[0].plainOnes).toEqual(offsets),
  );
});

/** The value of a numeral, worked out without the reader's own tables. */
function valueOf(said) {
  for (const [place, size] of [
    ["亿", 10n ** 8n],
    ["万", 10n ** 4n],
    ["千", 1000n],
    ["百", 100n],
    ["十", 10n],
  ]) {
    const at = said.indexOf(place);
    if (at >= 0) return (at === 0 ? 1n : valueOf(said.slice(0, at))) * size + valueOf(said.slice(at + 1));
  }
  const digit = said.replace(/^零/, "").replace("两", "二");
  if (digit.length > 1) throw new Error(`${said} is no digit`);
  return BigInt("零一二三四五六七八九".indexOf(digit));
}

function readBack(said) {
  const [whole, fraction] = said.replace("负", "").split("点");
  const decimals = fraction === undefined ? "" : `.${[...fraction].map(valueOf).join("")}`;
  return (said.startsWith("负") ? "-" : "") + valueOf(whole) + decimals;
}

describe("properties", () => {
  // Zeros are where the rules are, so they are drawn often.
  const digitRun = (maxLength) =>
    fc.string({ unit: fc.constantFrom(..."0000001122356789"), minLength: 1, maxLength, size: "max" });
  const number = fc
    .tuple(fc.constantFrom("", "-"), digitRun(16), fc.option(digitRun(12), { freq: 2 }))
    .map(([sign, whole, fraction]) => `${sign}${BigInt(whole)}${fraction === null ? "" : `.${fraction}`}`);

  test("any integer or decimal before a measure word reads back to its value", () => {
    fc.assert(
      fc.property(number, (written) => readBack(spellOut(`${written}个`).slice(0, -1)) === written),
      runs,
    );
  });

  test("so does one that stands alone, unless it is a long string of digits", () => {
    fc.assert(
      fc.property(
        number,
        (written) => /^\d{5,}$|^-1[3-9]\d{9}$/.test(written) || readBack(spellOut(written)) === written,
      ),
      runs,
    );
  });

  test("one 零 stands for each gap, and none for zeros at the end of a group", () => {
    expect(["1001", "1010", "100,100", "101,000", "100,000,001"].map(spellOut)).toEqual([
      "一千零一",
      "一千零一十",
      "十万零一百",
      "十万一千",
      "一亿零一",
    ]);
  });

  const pieces = [
    ..."0122589０２-+~:/.,%$¥ ×=<>()^²½①|‖年月个第点万元度，😀Amx'\"",
    "km",
    "2024",
    "138",
    "电话",
    "℃",
    "00",
  ];
  const anyText = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14, size: "max" });

  test("readings are in order, inside the text, and leave no digit", () => {
    fc.assert(
      fc.property(anyText, (text) => {
        let position = 0;
        for (const { start, end, text: said, breaks = [], plainOnes = [] } of findNumbers(text)) {
          expect(start).toBeGreaterThanOrEqual(position);
          expect(end).toBeGreaterThan(start);
          expect(said).toMatch(/^[\p{Script=Han}A-Za-z 、]+$/u);
          expect(said).not.toContain("undefined");
          for (const { offset } of breaks) expect(offset > 0 && offset <= said.length).toBe(true);
          for (const offset of plainOnes) expect(said[offset]).toBe("一");
          position = end;
        }
        expect(position).toBeLessThanOrEqual(text.length);
        expect(spellOut(text).replace(/[0０]x[\d０２A]+/g, "")).not.toMatch(/[\d０-９]/);
      }),
      { ...runs, numRuns: 2000 },
    );
  });

  test("a clause reads the same whatever surrounds it", () => {
    fc.assert(
      fc.property(anyText, anyText, (a, b) => spellOut(`${a}。${b}`) === `${spellOut(a)}。${spellOut(b)}`),
      runs,
    );
  });
});
