/** The pinyin model whose data all allows commercial use. The caller reads or fetches it. */
export function openPinyinModelUrl(): URL {
  return new URL("../weights/open-pinyin.model", import.meta.url);
}
