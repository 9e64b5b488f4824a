import { simplify } from "./simplify.ts";

// Full-width ，：；！？（） stay, because unlike their ASCII twins they end a URL.
const WIDE = /[＂-＇＊＋－-９＜-＞＠-～￠￡￥\uf900-\ufaff]|(?<=[０-９])，(?=[０-９])|[︐-︙﹐-﹫｡-､]/g;

function narrow(character: string): string {
  const twin = character.normalize("NFKC");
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
  return curlQuotes(simplify(text.replace(WIDE, narrow)));
}
