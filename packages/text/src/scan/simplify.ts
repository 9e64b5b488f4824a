import { AMBIGUOUS, EXCEPTIONS, PAIRS } from "./script-table.generated.ts";

/** A word, in plainly simplified form, in which the character at `at` becomes `result`, as 乾 stays in 乾隆. */
interface Exception {
  word: string;
  at: number;
  result: string;
}

/** Indexed by UTF-16 unit: its usual simplified form, or 0 if it always stays. */
let forms: Uint16Array | undefined;
const exceptions = new Map<string, Exception[]>();

function readForms(): Uint16Array {
  const table = new Uint16Array(0x10000);
  for (let at = 0; at < AMBIGUOUS.length; at++) table[AMBIGUOUS.charCodeAt(at)] = AMBIGUOUS.charCodeAt(at);
  for (let at = 0; at < PAIRS.length; at += 2) table[PAIRS.charCodeAt(at)] = PAIRS.charCodeAt(at + 1);
  return table;
}

/** A character's words are read when a text first has that character. The longest come first. */
function exceptionsOf(character: string): Exception[] {
  let found = exceptions.get(character);
  if (!found) {
    const start = EXCEPTIONS.indexOf(`|${character}`);
    const entries = start < 0 ? [] : /[^|]*/.exec(EXCEPTIONS.slice(start + 2))![0].split(" ");
    found = entries.map((entry) => ({ at: parseInt(entry[0]!, 36), result: entry[1]!, word: entry.slice(2) }));
    exceptions.set(character, found);
  }
  return found;
}

function formAt(table: Uint16Array, text: string, offset: number): string {
  const stands = ({ word, at }: Exception): boolean => {
    for (let index = 0; index < word.length; index++) {
      const code = text.charCodeAt(offset - at + index);
      if ((table[code] || code) !== word.charCodeAt(index)) return false;
    }
    return true;
  };
  return exceptionsOf(text[offset]!).find(stands)?.result ?? String.fromCharCode(table[text.charCodeAt(offset)]!);
}

/** The text in simplified script, with every character at the offset where it was. Either script may come, even mixed. */
export function simplify(text: string): string {
  const table = (forms ??= readForms());
  let result = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    if (table[text.charCodeAt(at)] === 0) continue;
    const form = formAt(table, text, at);
    if (form === text[at]) continue;
    result += text.slice(copied, at) + form;
    copied = at + 1;
  }
  return result + text.slice(copied);
}
