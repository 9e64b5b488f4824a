// A `！` or `？` that belongs to a quotation, a title or an aside need not end the sentence around it.

/** How far back an opening quote is looked for. A stream keeps a little more than this of what it has emitted. */
const REACH = 30;
const OPENERS = "“‘「『《〈【〔〖（([";
const CLOSERS = "”’」』》〉】〕〗）)]";
const CLOSER = /[”’」』》〉】〕〗）)\]]/;
const TITLES = "《〈";
const ASIDES = "（([";

/** Words that go on with a sentence after a quotation: “为什么？”这类问题. */
const CONTINUATIONS = [
  "的 地 之类 之声 等等 一声 一句 一词 一类 云云 为题 为名 为由",
  "二字 两字 三字 四字 两个字 三个字 四个字 五个字 几个字 两个大字 三个大字 四个大字 几个大字 字样",
  "这类 这种 这样的 这句 这话 这声 这两个字 这三个字 这几个字 这个字 这个问题 这个说法 这些问题 这些话 这个词 这一 那样的 那句 那种 那声",
  "是 就 便 成了 成为 已成 已经 曾经 一度 一直 意味着 或 还是 以及",
].flatMap((line) => line.split(" "));
/** Words that start like those, and start a sentence. */
const FALSE_FRIENDS =
  "的确 地上 地面 地下 是啊 是的 是呀 是吗 是谁 就在 就这样 就是 就算 便是 或许 或者说 这一下 这一次 这一回".split(" ");
/** Words that start a new sentence after reported speech: 他喊“快跑！”大家都跑了. */
const OPENINGS = "我 你 您 他 她 它 大家 众人 人们 于是 然后 说完 说着 接着 随后 这时 话音 可是 但是 结果".split(" ");
/** What stands before reported speech. */
const SPEECH_VERB = /[说道问喊叫答嚷吼骂]$/;
/** An aside between dashes, up to its end: 他——天哪！——竟然来了. */
const DASHED = /[^。！？!?\n—]——[^。！？!?\n—]+$/;
/** Short cries are one utterance: 高喊“加油！加油！”为他鼓劲. */
const CRIES = /^(?:[^！!？?，,]{1,4}[！!])*[^！!？?，,]{1,4}$/;

/** The offset of the innermost quote or bracket that is open at `offset`, or -1 if none is near and in this sentence. */
function openerBefore(text: string, offset: number): number {
  for (let at = offset - 1, depth = 0; at >= 0 && at >= offset - REACH; at--) {
    const character = text[at]!;
    if (character === "\n" || character === "。" || (character === "." && !/\w/.test(text[at + 1]!))) break;
    if (CLOSERS.includes(character) && !isApostrophe(text, at)) depth++;
    else if (OPENERS.includes(character) && depth-- === 0) return at;
  }
  return -1;
}

const isApostrophe = (text: string, at: number): boolean => text[at] === "’" && /[A-Za-z]/.test(text[at + 1] ?? "");

const startsWithAny = (text: string, offset: number, words: readonly string[]): boolean =>
  words.some((word) => text.startsWith(word, offset));

/** The words of a title, or those before 的, lean on what follows, so no long pause parts them. */
export type RunOn = "closely" | "after a pause" | undefined;

/** Whether the sentence goes on over the gap from `start` to `end` of folded text, which holds a final mark. */
export function runsOn(text: string, start: number, end: number): RunOn {
  const gap = text.slice(start, end);
  const closer = gap.search(CLOSER);
  const closes = closer >= 0;
  // The final mark is the outer sentence's own in “好”。 and in “好！”。
  if (closes && /[。？！.?!]/.test(gap.slice(closer))) return undefined;
  const continues = closes && startsWithAny(text, end, CONTINUATIONS) && !startsWithAny(text, end, FALSE_FRIENDS);
  if (continues && !/[“‘「『]/.test(gap)) return "的地".includes(text[end]!) ? "closely" : "after a pause";

  if (/[！？!?]——/.test(gap) && DASHED.test(text.slice(Math.max(0, start - REACH), start))) return "after a pause";
  const opener = openerBefore(text, start);
  const isFullStop = /[。.]/.test(gap);
  if (opener < 0 || (isFullStop && !closes)) return undefined;
  if (TITLES.includes(text[opener]!)) return "closely";
  const lead = text.slice(Math.max(0, opener - 2), opener).replace(/ $/, "");
  // An aside or a quotation that opens a sentence, or follows a colon, is a sentence of its own.
  if (ASIDES.includes(text[opener]!)) return /[\p{L}\p{N}，,、”》%]$/u.test(lead) ? "after a pause" : undefined;
  if (!/[\p{L}\p{N}、]$/u.test(lead)) return undefined;
  if (!SPEECH_VERB.test(lead)) return "after a pause";
  const quoted = text.slice(opener + 1, start);
  if (!closes) return CRIES.test(quoted) && /[！!]/.test(gap) ? "after a pause" : undefined;
  const isOneSentence = !/[？！?!]/.test(quoted) || CRIES.test(quoted);
  const startsAnother = startsWithAny(text, end, OPENINGS) || /[“「]/.test(gap);
  return isOneSentence && !isFullStop && !startsAnother ? "after a pause" : undefined;
}

/** Whether more text could change what `runsOn` says of the gap from `start` to `end`. */
export function mayYetRunOn(text: string, start: number, end: number): boolean {
  if (!CLOSER.test(text.slice(start, end))) return false;
  const rest = text.slice(end, end + 8);
  const mayGrow = (word: string): boolean => word.length > rest.length && word.startsWith(rest);
  return CONTINUATIONS.some(mayGrow) || FALSE_FRIENDS.some(mayGrow) || OPENINGS.some(mayGrow);
}
