/** Kokoro v1.0's Mandarin voices: zf is female and zm male. The first is the default. */
export const VOICES = [
  "zf_xiaoxiao",
  "zf_xiaobei",
  "zf_xiaoni",
  "zf_xiaoyi",
  "zm_yunjian",
  "zm_yunxi",
  "zm_yunxia",
  "zm_yunyang",
] as const;
