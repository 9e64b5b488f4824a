// Compiles OpenCC's dictionaries into the small table that `simplify` reads.
import { from, to } from "opencc-js/preset/t2cn";

// OpenCC's tables are used without its converters, which assume that the input is traditional: the one for Taiwan
// turns the simplified 什么 into 什幺. Here either script may come, even mixed, and no offset may move.

interface Tables {
  /** Indexed by UTF-16 unit; 0 where the character stays. */
  characters: Uint16Array;
  /** For characters such as 乾 and 著, the words in which they differ from the above, in plainly simplified form. */
  exceptions: Map<string, Exception[]>;
}

interface Exception {
  word: string;
  /** Where in the word the character stands, and what it becomes there. */
  at: number;
  result: string;
}

/** Everyday forms that OpenCC leaves alone because they are valid in simplified text too. */
const VARIANTS = "著 着|妳 你|牠 它|祂 他|揹 背|暱 昵|麽 么";
/** Words that keep 著 and that OpenCC's list for Taiwan lacks. */
const KEEP_ZHU = "卓著 卓著|所著 所著|著有 著有";

/** The entries of dictionaries in OpenCC's "from to|from to" form, but for those that would move an offset. */
function entries(dictionaries: unknown): [string, string][] {
  return ([dictionaries].flat(3) as string[])
    .flatMap((dictionary) => dictionary.split("|"))
    .map((entry) => entry.split(" ") as [string, string])
    .filter(([source, target]) => source.length === target.length);
}

function byCharacter(characters: Uint16Array, text: string): string {
  let result = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const simple = characters[text.charCodeAt(at)]!;
    if (simple === 0) continue;
    result += text.slice(copied, at) + String.fromCharCode(simple);
    copied = at + 1;
  }
  return result + text.slice(copied);
}

function build(): Tables {
  const standard = entries(to.cn);
  const regional = entries([from.tw, from.hk]);
  const characters = new Uint16Array(0x10000);
  const add = (source: string, target: string): void => {
    if (source.length === 1 && source !== target) characters[source.charCodeAt(0)] ||= target.charCodeAt(0);
  };
  for (const [source, target] of [...standard, ...entries(VARIANTS)]) add(source, target);
  const simplified = new Set(standard.map(([, target]) => target));
  for (const [source, target] of regional) {
    if (source.length === 1 && !simplified.has(source)) add(source, byCharacter(characters, target));
  }

  const exceptions: Tables["exceptions"] = new Map();
  const withZhu = [...regional, ...entries(KEEP_ZHU)].filter(([source]) => source.includes("著"));
  for (const [index, [source, target]] of [...withZhu, ...standard, ...entries("想像 想象")].entries()) {
    if (source.length === 1) continue;
    const word = byCharacter(characters, source);
    for (let at = 0; at < word.length; at++) {
      const character = source[at]!;
      const matters = index < withZhu.length ? character === "著" : target[at] !== word[at];
      // OpenCC has rules for rare traditional uses of 坏 and 么, which would spoil everyday simplified text.
      if (!matters || "坏么".includes(character)) continue;
      if (!exceptions.has(character)) exceptions.set(character, []);
      exceptions.get(character)!.push({ word, at, result: target[at]! });
    }
  }
  for (const list of exceptions.values()) list.sort((a, b) => b.word.length - a.word.length);
  return { characters, exceptions };
}

const WIDTH = 56;
const wrapped = (text: string): string =>
  text
    .match(new RegExp(`.{1,${WIDTH}}`, "gu"))!
    .map((line) => `  "${line}"`)
    .join(" +\n");

/** The source of `script-table.generated.ts`. */
export function scriptTableSource(): string {
  const { characters, exceptions } = build();
  const pairs = [...characters].map((simple, code) => (simple ? String.fromCharCode(code, simple) : ""));
  const rules = [...exceptions].map(([character, list]) => {
    const words = list.map(({ word, at, result }) => `${at.toString(36)}${result}${word}`);
    return `|${character}${words.join(" ")}`;
  });
  return `// Written by \`pnpm --filter @yunlu/text table\` from the dictionaries of OpenCC (Apache-2.0). Do not edit.

/** Each traditional character, followed by its simplified form. */
export const PAIRS: string =
${wrapped(pairs.join(""))};

/** The characters whose simplified form depends on the word. */
export const AMBIGUOUS: string =
${wrapped([...exceptions.keys()].join(""))};

/** For each of those: a bar, itself, and its words, each after the character's place in it and its form there. */
export const EXCEPTIONS: string =
${wrapped(rules.join(""))};
`;
}
