// Entries for --recipe. The recipes were written for the Baker corpus, and stop at anything that it lacks.
import { firstAfter, InputError, isHan } from "@yunlu/core";
import { formatBreaks, type Marked, type Spoken } from "@yunlu/predictor";
import { type Recipe, type RecipeName, RECIPES } from "./recipe-table.ts";

export interface RecipeFile {
  /** One entry for each line that the recipe can take. The others are left out with a warning. */
  entries(marked: Marked): string;
  /** Checks an entry's id, and returns what goes before the entry: the header, the first time. */
  before(id: string): string;
}

/** Each of Baker's punctuation marks, and the others that it stands for. */
const PUNCTUATION = Object.entries({
  "。": "。.．｡",
  "，": "，,",
  "、": "、､/",
  "？": "？?",
  "！": "！!",
  "：": "：:",
  "；": "；;",
  "“": "“‘「『《〈",
  "”": "”’」』》〉",
  "（": "（([【〔［",
  "）": "）)]】〕］",
  "…": "…⋯",
  "—": "—―–",
});
/** Signs that a speaker says, so that an entry without them would not match its recording. */
const SAID_SIGN = /[\p{Sc}%％&＆@+＋=＝×÷℃°]/u;
/** Syllables that the recipes' lexicons lack, and the nearest that they have. */
const INTERJECTIONS: Record<string, string> = { n: "en", ng: "en", m: "mu", hm: "heng", hng: "heng" };
const UNLISTED = /^(?:fiao|rua)r?\d$/;

const bakerPunctuation = (signs: string): string =>
  Array.from(signs.replace(/\.{3,}/g, "…"), (sign) => PUNCTUATION.find(([, all]) => all.includes(sign))?.[0]).join("");

function spelling(pinyin: string, { writesV }: Recipe): string {
  const listed = pinyin.replace(/^(?:ng?|m|hm|hng)(?=\d)/, (letters) => INTERJECTIONS[letters]!);
  return writesV ? listed.replace(/^([jqxy])u/, "$1v") : listed;
}

/** The text of a range, without its inline tags. */
function untagged({ text, tags }: Spoken, start: number, end: number): string {
  let result = "";
  for (let next = firstAfter(tags, start, (tag) => tag.end); start < end; start = tags[next++]?.end ?? end)
    result += text.slice(start, Math.min(end, tags[next]?.start ?? end));
  return result;
}

/** One line with only what Baker has, or else the first thing in it that cannot be written. */
function fitted(spoken: Spoken, start: number, end: number, recipe: Recipe): Spoken | string {
  const { text, breaks, syllables = [] } = spoken;
  const sign = SAID_SIGN.exec(untagged(spoken, start, end))?.[0];
  if (sign) return sign;
  const own = syllables.slice(...[start, end].map((offset) => firstAfter(syllables, offset, (one) => one.end)));
  const line: Required<Pick<Spoken, "text" | "breaks" | "syllables">> = { text: "", breaks: [], syllables: [] };
  let nextBreak = firstAfter(breaks, start, ({ offset }) => offset);
  for (const [index, syllable] of own.entries()) {
    const written = untagged(spoken, syllable.start, syllable.end);
    if (!isHan(written) || !/^[a-z]+\d$/.test(syllable.pinyin) || UNLISTED.test(syllable.pinyin)) return written;
    line.text += bakerPunctuation(untagged(spoken, own[index - 1]?.end ?? start, syllable.start));
    const from = line.text.length;
    line.text += (recipe.dropsEr ? [...written][0]! : written).replace("〇", "零");
    line.syllables.push({ ...syllable, start: from, end: line.text.length, pinyin: spelling(syllable.pinyin, recipe) });
    let strongest;
    for (let found; (found = breaks[nextBreak]) && found.offset <= (own[index + 1]?.start ?? end); nextBreak++)
      if (found.level > (strongest?.level ?? 0)) strongest = found;
    if (strongest) line.breaks.push({ offset: line.text.length, level: strongest.level });
  }
  if (own.length > 0) line.text += bakerPunctuation(untagged(spoken, own.at(-1)!.end, Math.min(end, text.length)));
  return { ...line, tags: [], spelled: true };
}

export function recipeFile(name: RecipeName, warn: (message: string) => void): RecipeFile {
  const recipe: Recipe = RECIPES[name];
  let header = recipe.header?.map((line) => `${line}\n`).join("") ?? "";
  return {
    entries({ spoken }) {
      const entries = Array.from(spoken!.text.matchAll(/.+/g), ({ 0: text, index }) => {
        const line = fitted(spoken!, index, index + text.length, recipe);
        if (typeof line !== "string") return formatBreaks({ ...line, spoken: line }, recipe.format);
        const start = [...text.trim()].slice(0, 20).join("");
        warn(`${name} cannot read "${line}", so the line that starts with "${start}" is skipped`);
        return "";
      });
      return entries.filter(Boolean).join("\n");
    },
    before(id) {
      if (recipe.idLength && id.length !== recipe.idLength)
        throw new InputError(`${name} needs ids of ${recipe.idLength} characters, such as 000001, not "${id}"`);
      const first = header;
      header = "";
      return first;
    },
  };
}
