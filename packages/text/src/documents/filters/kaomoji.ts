// No list of kaomoji is complete, so a face is known by its shape: two eyes around a mouth, or signs that only faces
// use, with no word or number among them.
import { COMMON_HAN } from "@yunlu/core";
import type { Reading, Source } from "../source.ts";
import type { Filter } from "../speech.ts";
import { pauseInPlace } from "./pause.ts";

const raw = String.raw;

const EYE = raw`[\^＾≧≦≥≤><＞＜・･•·°゜ﾟ´\x60｀ˊˋ˘˙￣¯‾◕◠◡●⊙∩╯╰╥┬〒ㄒ;；TQ✧★☆♥♡=＝˃˂¬￢→←ˇ⌒◔◉❛@＠*＊ΦΘ≖눈ಥಠ¯ー－\-]`;
const FACE_SIGN =
  /[ω▽∇∀дДεз﹏‿︿︶ㅂㅅ㉨ﻌᴥツ౪ᴗ˘◕◡๑｡･ﾟ╯°ʖ□皿艸￣_＿^\u02b0-\u02ff\u1400-\u167f\u1d00-\u1d7f]|\p{Extended_Pictographic}/u;
/** Letters that draw, and do not spell: a few Greek, Cyrillic, kana and Han ones, and those of scripts rare in Chinese text. */
const DRAWING = raw`ωεσρΦΘдДзЗノﾉツシへヘっつづゝゞーㄒㄟㄏ눈益皿口艸灬罒\p{Lm}\p{M}\u0250-\u02af\u0600-\u1dbf\u3131-\u318e\ua000-\ua4cf\ufb50-\ufefc\uff66-\uff9f`;
const SPELLING = new RegExp(raw`(?![${DRAWING}])[\p{L}\p{N}]`, "gu");
const SIGN_MOUTH = new RegExp(raw`${EYE}(?:[^\p{L}\p{N}]|[${DRAWING}]){1,3}${EYE}|\^\^|><`, "u");
/** Around a letter or a digit the eyes must be a pair, because -3° and x>0 are no faces. */
const LETTER_MOUTH = new RegExp(
  raw`(?![*·])(${EYE})[oO0vVwWuU3AxmＵｏＯｖｗ人]\1|[>＞≧´╯˃][oO0vVwWu3Axm人][<＜≦\x60｀╰˂]|[oO0][_.ω][oO](?!\w)`,
  "u",
);

function isFace(inside: string): boolean {
  const signs = inside.replace(/[\s\p{M}]/gu, "");
  // \(…\) is a formula.
  if (signs.endsWith("\\") && !/^[/\\]/.test(signs)) return false;
  const face = LETTER_MOUTH.exec(signs) ?? SIGN_MOUTH.exec(signs);
  const letters = (face ? signs.replace(face[0], "") : signs).match(SPELLING)?.join("") ?? "";
  // Hands and cheeks: (o^▽^o), (p≧w≦q).
  if (face) return /^[oOpqbcdmσ]{0,2}$/.test(letters);
  if (/^(?::[3з]」∠|ツ|(\P{L})[ωε]\1)$/u.test(signs) || /^\p{Extended_Pictographic}+$/u.test(signs)) return true;
  return letters === "" && signs.length >= 2 && FACE_SIGN.test(signs) && !/[+±∞→=×÷,，≥≤<>]|^.?[ωε°].?$/.test(signs);
}

const ARMS = raw`\\/_~～＼／¯ヾヽヘへノ丿ゞつっづブツシ彡ㄟㄏ╮╭╰╯┐┌┑┍└┘┗┛┏┓┻━┳┬─︵︿Σ∑φψΨεσ✧☆★♪♡⊂⊃ლ՞\u0600-\u06ff\u0b00-\u0eff\u1400-\u167f\uff66-\uff9f`;
const PAST_LEFT_ARM = new RegExp(`[^${ARMS}oOdbmw=]`);
const LEFT_ARM = new RegExp(`^(?:[${ARMS}][${ARMS}=]*[oO]?|[oOdbmw])?[(（]$`);
const PAST_RIGHT_ARM = new RegExp(`[^${ARMS} a-zO*゜°]`);
const RIGHT_ARM = new RegExp(
  `^(?:[oOdbmwvy](?![a-z])|z{2,3})?(?:[${ARMS}゜°]|(?<=[︵━┻]) | (?=[︵┻])|(?<=✧)\\*(?!\\*))*`,
);
/** Only the few Han characters that faces are drawn with may stand inside one. */
const PAST_FACE = new RegExp(String.raw`[()（）\n\r]|(?![益皿口艸灬罒人])[${COMMON_HAN}]`);
const [LONGEST_ARM, LONGEST_FACE] = [12, 24];

function* bracketedLength(source: Source): Reading<number> {
  const left = yield* source.through(PAST_LEFT_ARM, 6);
  if (!LEFT_ARM.test(left)) return 0;
  // The last letter of a word is no arm.
  if (/^[a-z]/i.test(left) && /[a-z\d]$/i.test(source.behind)) return 0;
  const inside = yield* source.through(PAST_FACE, LONGEST_FACE, left.length);
  if (!/[)）]$/.test(inside) || !isFace(inside.slice(0, -1))) return 0;
  const end = left.length + inside.length;
  return end + RIGHT_ARM.exec(yield* source.through(PAST_RIGHT_ARM, LONGEST_ARM, end))![0].length;
}

const BARE_STARTS = raw`\^>≧⊙╥→←=@:;TQOoX╯ʕฅ૮₍ಠಥ\-`;
const BARE_FACE = new RegExp(
  raw`^(?:${[
    raw`([\^⊙╥→←=@Tಠಥ-])[_﹏ω▽]{1,3}\1[|#;!b]*`, // ^_^ -_-||
    raw`\^[-.ovw0]?\^|T\^T|[>≧╯][_.ω▽﹏ow][<≦╰]|[oO]_[oO]|=[.。]=`,
    raw`QAQ|Q[wvω]Q|O[wvω]O|orz|Orz|OTZ`,
    raw`[:;]-[()DP]|:\)(?!\))`,
    raw`ʕ.{3,12}ʔ|ฅ.{3,12}ฅ|૮.{3,12}ა|₍.{3,12}₎`,
  ].join("|")})(?![A-Za-z\d])`,
);
/** Also names of things, so these are faces only where they end a Chinese clause. */
const FINAL_FACE = /^(?:TAT|XD+)(?=[，。！？～~\n\r]|$)/;

function* bareLength(source: Source): Reading<number> {
  if (/[A-Za-z\d]$/.test(source.behind)) return 0;
  const opener = yield* source.peek();
  const ahead = yield* source.through(
    /[ʕฅ૮₍]/.test(opener) ? /[\u3000-\u9fff\n\r，]/ : /[\s\u3000-\u9fff，a-ce-npqs-uxy]/,
    16,
  );
  const final = /[了啦啊呀哦吧呢嘛哈]$/.test(source.behind) ? FINAL_FACE.exec(ahead) : null;
  return (final ?? BARE_FACE.exec(ahead))?.[0].length ?? 0;
}

const BARE_START = new RegExp(`[${BARE_STARTS}]`);

/** Drops faces that are drawn with signs, such as (≧ω≦), ╮(╯▽╰)╭ and ^_^. */
export const kaomoji: Filter = {
  starts: `(（${ARMS}dbmw${BARE_STARTS}`,
  *read(speech) {
    const { source } = speech;
    let length = yield* bracketedLength(source);
    if (length === 0 && BARE_START.test(yield* source.peek())) length = yield* bareLength(source);
    if (length === 0) return false;
    speech.skip(length);
    yield* pauseInPlace(speech, true);
    return true;
  },
};
