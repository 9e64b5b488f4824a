/** The default pinyin model, which learnt from Baker too and is not for commercial use. The caller reads or fetches it. */
export function pinyinModelUrl(): URL {
  return new URL("../weights/pinyin.model", import.meta.url);
}
