import { createRequire } from "node:module";

export interface Contender {
  name: string;
  /** An ES module that loads the tool and exports `run(text)`. It is text, so that plain Node can start it too. */
  source: string;
}

const quoted = (value: string | URL): string => JSON.stringify(String(value));

/** jieba first, because the others' times are given as multiples of its own. `yunlu` is the built package's entry. */
export function contenders(yunlu: URL): Contender[] {
  const jieba = createRequire(import.meta.url).resolve("jieba-wasm");
  return [
    {
      name: "jieba-wasm tag()",
      source: `import { createRequire } from "node:module";
        const { tag } = createRequire(${quoted(import.meta.url)})(${quoted(jieba)});
        export const run = (text) => tag(text, true);`,
    },
    {
      name: "yunlu mark()",
      source: `import { loadPredictor } from ${quoted(yunlu)};
        const predictor = await loadPredictor();
        export const run = (text) => predictor.mark(text);`,
    },
    {
      name: "yunlu mark() with pinyin",
      source: `import { loadPredictor } from ${quoted(yunlu)};
        const predictor = await loadPredictor({ pinyin: true });
        export const run = (text) => predictor.mark(text);`,
    },
    {
      name: "pinyin-pro pinyin()",
      source: `import { createRequire } from "node:module";
        const { pinyin } = createRequire(${quoted(import.meta.url)})("pinyin-pro");
        export const run = (text) => pinyin(text, { toneType: "num", type: "array" });`,
    },
    {
      name: "BudouX parse()",
      source: `import { loadDefaultSimplifiedChineseParser } from ${quoted(import.meta.resolve("budoux"))};
        const parser = loadDefaultSimplifiedChineseParser();
        export const run = (text) => parser.parse(text);`,
    },
  ];
}
