import fc from "fast-check";
import { expect, it } from "vitest";
import { OPERATORS, SYMBOLS, WRAPPERS } from "../../src/documents/markdown/tex-words.ts";
import { omissionsOf, RUNS, says } from "./read.ts";

const tex = String.raw;

it.each([
  [tex`l \perp m`, "l垂直于m"],
  [tex`A \cup B \subseteq C`, "A并B包含于C"],
  [tex`a_{n+1}=2a_1`, "a n加1等于2a1"],
  [tex`x=\frac{-b\pm\sqrt{b^2-4ac}}{2a}`, "x等于2a分之(负b正负根号下(b的平方减4ac))"],
  [tex`\angle A=60^\circ`, "角A等于60°"],
  [tex`\sum_{i=1}^{n} i`, "对i等于1到n求和，i"],
  [tex`\int_0^1 x^3\,dx=\frac14`, "从0到1积分，x的立方dx等于1/4"],
  [tex`\lim_{x\to0}\sin x`, "当x趋于0时取极限，正弦x"],
  [tex`|x-1|<2`, "x减1的绝对值小于2"],
  [tex`1\frac{1}{2}\times10^{-8}`, "1又1/2乘10的负8次方"],
  [tex`\ce{2H2 + O2 -> 2H2O}`, "2H2加O2生成2H2O"],
  [tex`x\in\left[0,1\right]`, "x属于(0，1)"],
  [tex`1{,}000\,\text{km/h}`, "1000km/h"],
  [tex`\frac{路程}{时间}`, "路程除以时间"],
  [" x ", "x"],
])("$%s$ says %s", (formula, said) => {
  expect(says("markdown", `有$${formula}$。`)).toBe(`有${said}。`);
  expect(omissionsOf("markdown", `有$${formula}$。`)).toEqual([]);
});

it.each([
  ["答案：\n\n$$\n7\n$$\n", "答案：/7。"],
  [
    "解得$$\n\\begin{cases}\nx=3 \\\\\ny=1\n\\end{cases}\n$$\n所以\n\\[ z = 2 \\]\n\n完",
    "解得，x等于3，y等于1，所以，z等于2。/完",
  ],
  ["> $$\n> x>1\n> $$", "x大于1"],
  ["```math\na^2\n```\n完", "a的平方。/完"],
  ["$$\n\\frac{1}{2}\n\n没有关上。", "1/2。/没有关上。"],
  [tex`是\boxed{\frac{3}{4}}，在C:\log\text，换行\n符`, tex`是3/4，在C:\log\text，换行\n符`],
  ["从$5到$10，再到$ 20。", "从$5到$10，再到$ 20。"],
])("%j says %j", (source, said) => expect(says("markdown", source).replace(/。$/, "")).toBe(said.replace(/。$/, "")));

it("says no command, known or not", () => {
  const names = [
    ...OPERATORS.keys(),
    ...SYMBOLS.keys(),
    ...WRAPPERS.keys(),
    "frac",
    "sqrt",
    "sum",
    "text",
    "unheardof",
  ];
  // The names of functions such as ln are words.
  const commands = names.filter((name) => SYMBOLS.get(name) !== name).map((name) => `\\${name} `);
  const formula = fc.array(fc.oneof(fc.constantFrom(...commands), fc.constantFrom(..."{}^_1+|&")), { minLength: 1 });
  const property = fc.property(formula, fc.constantFrom("$", "$$"), (tokens, sign) => {
    expect(says("markdown", `${sign}\\pi ${tokens.join("")}1${sign}`)).not.toMatch(/[\\{}^_&$]|[a-z]{3}/);
  });
  fc.assert(property, RUNS);
});
