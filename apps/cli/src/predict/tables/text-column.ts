/** What a column of text is usually called, the likeliest first. */
const TEXT_NAMES = [
  ..."text sentence transcript transcription content utterance script line message reply response answer".split(" "),
  ..."文本 文字 句子 台词 台詞 内容 內容 正文 文案 原文 字幕 话术 話術 语句 語句 回答 回复".split(" "),
];
const ID_NAMES = [
  ..."id uid utt utt_id utterance_id key no index audio audio_path audio_filepath wav wav_path path file".split(" "),
  ..."filename file_name 编号 編號 序号 序號 文件 文件名 音频 音頻 路径".split(" "),
];
const OTHER_NAMES = [
  ..."speaker name role language lang duration pinyin note notes comment title date".split(" "),
  ..."说话人 說話人 角色 姓名 名称 名稱 语言 时长 拼音 备注 備註 标题 標題 日期 时间 类别".split(" "),
];

/** A name as it is compared. Of a path into a JSON record, the last key counts. */
export const plainName = (name: string): string => name.normalize("NFKC").trim().toLowerCase().replace(/[ -]+/g, "_");
const lastKey = (name: string): string => plainName(name.slice(name.lastIndexOf(".") + 1));

export const isTextName = (name: string): boolean => TEXT_NAMES.includes(lastKey(name));
export const isOtherName = (name: string): boolean =>
  [ID_NAMES, OTHER_NAMES].some((names) => names.includes(lastKey(name)));
export const isColumnName = (name: string): boolean => !name.includes(".") && (isTextName(name) || isOtherName(name));

/** The index of the name that is most like an id's, or -1. */
export function idColumn(names: readonly string[]): number {
  const plain = names.map(plainName);
  return plain.indexOf(ID_NAMES.find((name) => plain.includes(name)) ?? "\0");
}

/**
 * The index of the column to mark, given how many Han characters each has; undefined if nothing shows it yet. Among
 * columns with any, a text's name decides, then not being called something else, then the count, then being last.
 */
export function textColumn(names: readonly string[], han: readonly number[]): number | undefined {
  const all = Array.from({ length: Math.max(names.length, han.length) }, (_, index) => index);
  const chinese = all.filter((index) => han[index]);
  for (const wanted of TEXT_NAMES) {
    const named = (chinese.length > 0 ? chinese : all).find((index) => lastKey(names[index] ?? "") === wanted);
    if (named !== undefined) return named;
  }
  const unclaimed = chinese.filter((index) => !isOtherName(names[index] ?? ""));
  const named = all.find((index) => isTextName(names[index] ?? ""));
  if (unclaimed.length === 0 && named !== undefined) return named;
  return (unclaimed.length > 0 ? unclaimed : chinese).toSorted((a, b) => han[a]! - han[b]!).at(-1);
}
