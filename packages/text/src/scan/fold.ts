import { anyOf, raw } from "./patterns.ts";
import { simplify } from "./simplify.ts";

/** Signs that Unicode does not count as forms of the marks that they are used for, each followed by that mark. */
const LOOK_ALIKES = "︰： ꞉： ︙… ‥… ︱— ︲— ⸺— ⸻— 〝“ 〞” 〟” ‟“ ❓？ ❔？ ❗！ ❕！ ∶：";
const TWINS = new Map(LOOK_ALIKES.split(" ").map((pair) => [pair[0]!, pair[1]!]));

// Full-width ，：；！？（） stay, because unlike their ASCII twins they end a URL.
const VARIANT = new RegExp(
  anyOf(
    "[＂-＇＊＋－-９＜-＞＠-～￠￡￥]", // full-width letters, digits and signs
    "(?<=[０-９])，(?=[０-９])", // １，２８０
    raw`[\uf900-\ufaff]`, // compatibility ideographs
    "[︐-︙︰-︲︵-﹄﹇﹈]", // vertical forms
    "[﹐-﹫｡-､]", // small and half-width forms
    "[꞉‥⸺⸻〝-〟‟❓❔❗❕]",
    raw`(?<!\d)∶|∶(?!\d)`, // the ratio sign as a colon
  ),
  "g",
);
/** Far quicker to look for than `VARIANT`, and present wherever that is. */
const MAY_VARY = /[‟‥∶❓-❗⸺⸻〝-〟꞉\uf900-\ufaff︐-﹫＂-＇＊＋－-９＜-＞＠-､￠-￥]/;

function usualForm(character: string): string {
  const twin = TWINS.get(character) ?? character.normalize("NFKC");
  return twin.length === 1 ? twin : character;
}

/** Tells opening straight quotes from closing ones by counting them in each line. After a digit, one is an inch sign. */
export function curlQuotes(text: string): string {
  if (!text.includes('"')) return text;
  let open = false;
  return text.replace(/["\n]/g, (found, at: number) => {
    if (found === '"' && !open && /\d/.test(text[at - 1] ?? "")) return "″";
    open = found === '"' && !open;
    return found === "\n" ? found : open ? "“" : "”";
  });
}

/** One spelling for text that is read alike: simplified script, ASCII letters and digits. No offset moves. */
export function fold(text: string): string {
  return curlQuotes(simplify(MAY_VARY.test(text) ? text.replace(VARIANT, usualForm) : text));
}
