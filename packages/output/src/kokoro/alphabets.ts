/** `ipa` is the alphabet of Kokoro v1.0, and `zhuyin` that of v1.1-zh. A model silently drops the other's symbols. */
export type Alphabet = "ipa" | "zhuyin";

type Row = readonly [ipa: string, zhuyin: string];

/** Reads entries of the form "pinyin ipa zhuyin", separated by commas. */
function table(entries: string): ReadonlyMap<string, Row> {
  const rows = entries.split(",").map((entry) => entry.trim().split(" "));
  return new Map(rows.map(([pinyin, ipa, zhuyin]) => [pinyin!, [ipa!, zhuyin!]]));
}

// The symbols are those of misaki, the front end that Kokoro was trained with.
const INITIALS = table(`
  b p ㄅ, p pʰ ㄆ, m m ㄇ, f f ㄈ, d t ㄉ, t tʰ ㄊ, n n ㄋ, l l ㄌ, g k ㄍ, k kʰ ㄎ, h x ㄏ,
  j ʨ ㄐ, q ʨʰ ㄑ, x ɕ ㄒ, zh ꭧ ㄓ, ch ꭧʰ ㄔ, sh ʂ ㄕ, r ɻ ㄖ, z ʦ ㄗ, c ʦʰ ㄘ, s s ㄙ`);

/** `*` is the place of the tone sign. `ii` is the vowel of zi, `iii` that of zhi, and `v` is ü. */
const FINALS = table(`
  a a* ㄚ, o wo* ㄛ, e ɤ* ㄜ, ai ai* ㄞ, ei ei* ㄟ, ao au* ㄠ, ou ou* ㄡ, er ɚ* ㄦ,
  an a*n ㄢ, en ə*n ㄣ, ang a*ŋ ㄤ, eng ə*ŋ ㄥ, ong ʊ*ŋ 中,
  i i* ㄧ, ii ɨ* ㄭ, iii ɨ* 十, ia ja* 压, ie je* ㄝ, iao jau* 要, iou jou* 又,
  ian jɛ*n 言, in i*n 阴, iang ja*ŋ 阳, ing i*ŋ 应, iong jʊ*ŋ 用,
  u u* ㄨ, ua wa* 穵, uo wo* 我, uai wai* 外, uei wei* 为, uan wa*n 万, uen wə*n 文, uang wa*ŋ 王, ueng wə*ŋ 瓮,
  v y* ㄩ, ve ɥe* 月, van ɥɛ*n 元, vn y*n 云`);

/** Whole syllables. misaki drops the glide of yo, and has no v1.1-zh form for the last six, so they get the nearest sounds. */
const INTERJECTIONS = table("o ɔ* ㄛ, yo jɔ* ㄧㄛ, ê ɛ* ㄝ, m m* ㄇ, n n* ㄋ, ng ŋ* ㄋ, hm hm* ㄏㄇ, hng hŋ* ㄏㄥ");

/** For tones 1 to 4. The neutral tone has no sign. */
const TONE_SIGNS = "→↗↓↘";

/** Undoes pinyin's spelling rules: y and w, u for ü, and the short forms iu, ui and un. */
function splitSyllable(letters: string): [initial: string, final: string] {
  const plain = letters
    .replace(/^yu/, "v")
    .replace(/^yi?/, "i")
    .replace(/^wu?/, "u")
    .replace(/^([jqx])u/, "$1v")
    .replace(/iu$/, "iou")
    .replace(/u([in])$/, "ue$1")
    .replace(/^([zcs])i$/, "$1ii")
    .replace(/^([zcs]h|r)i$/, "$1iii");
  const initial = /^(?:[zcs]h|[bpmfdtnlgkhjqxrzcs])?/.exec(plain)![0];
  return [initial, plain.slice(initial.length)];
}

function rowOf(letters: string): Row | undefined {
  if (INTERJECTIONS.has(letters)) return INTERJECTIONS.get(letters);
  const [initial, final] = splitSyllable(letters);
  const [onset = ["", ""], rhyme] = [INITIALS.get(initial), FINALS.get(final)];
  return rhyme && [onset[0] + rhyme[0], onset[1] + rhyme[1]];
}

/** The phonemes of a syllable with a tone digit, such as "hao3" or "nar3"; undefined if it is no syllable. */
export function syllablePhonemes(pinyin: string, alphabet: Alphabet): string | undefined {
  const [, letters, erhua, tone] = /^(er|[a-zê]+?)(r?)([1-5])$/.exec(pinyin) ?? [];
  const row = letters && rowOf(letters);
  if (!row) return undefined;
  if (alphabet === "zhuyin") return row[1] + (erhua ? "R" : "") + tone;
  // v1.0 has no sign for erhua. An ɚ without a tone is the nearest thing: misaki gives it a full second tone.
  return row[0].replace("*", TONE_SIGNS[Number(tone) - 1] ?? "") + (erhua ? "ɚ" : "");
}
