export * from "./numbers/index.ts";
export * from "./pinyin/index.ts";
