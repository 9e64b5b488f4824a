import { dirname } from "node:path";
import type { Schema } from "@yunlu/core";
import { READABLE_FORMATS } from "@yunlu/corpus";
import { type } from "arktype";
import { FAMILIES } from "../shared/families.ts";
import { inWorkspace, pathFromEnv } from "../shared/paths.ts";
import { YamlFile } from "./yaml-file.ts";

const onePath = type("string > 0");
const paths = onePath.array().atLeastLength(1);
const textSchema = type({
  "+": "reject",
  name: "string > 0",
  files: paths,
  "terms?": "string",
  "format?": type.enumerated(...READABLE_FORMATS),
  "encoding?": "string",
});
const corpusSchema = textSchema
  .merge({ "dev?": paths, "test?": paths, "trainIds?": onePath, "devIds?": onePath, "testIds?": onePath })
  .onUndeclaredKey("reject")
  .narrow(
    (corpus, context) =>
      (!corpus.dev === !corpus.test && !corpus.devIds === !corpus.testIds && !(corpus.dev && corpus.devIds)) ||
      context.reject({ expected: "given dev and test, or devIds and testIds, or neither", actual: "" }),
  )
  .narrow(
    ({ trainIds, devIds }, context) =>
      !trainIds ||
      Boolean(devIds) ||
      context.reject({ expected: "given devIds and testIds with trainIds", actual: "" }),
  );
const fileSchema = type({
  "+": "reject",
  "seed?": "0 <= number.integer <= 2147483647",
  "split?": { "+": "reject", dev: "0 < number < 0.5", test: "0 < number < 0.5" },
  "corpora?": { "+": "reject", "prosody?": corpusSchema, "treebank?": corpusSchema, "text?": textSchema.array() },
  "grids?": "Record<string, unknown>",
});

/** A corpus as the config names it, with the folder at which its relative paths start. */
export type CorpusSetting = typeof corpusSchema.infer & { folder: string };

export interface Config {
  seed: number;
  split: { dev: number; test: number };
  prosody: CorpusSetting | undefined;
  treebank: CorpusSetting | undefined;
  text: CorpusSetting[];
  /** A family's grid, checked by that family's own schema. */
  grid<T>(family: string, schema: Schema<T>): T;
}

function readLayer(path: string): typeof fileSchema.infer & { file: YamlFile } {
  const file = new YamlFile(path);
  const settings = file.read([], fileSchema);
  const unknown = Object.keys(settings.grids ?? {}).find((family) => !Object.hasOwn(FAMILIES, family));
  if (unknown) throw file.error(["grids", unknown], `${unknown} is none of ${Object.keys(FAMILIES).join(", ")}`);
  return { ...settings, file };
}

/** yunlu.config.yaml, under whatever the file named by YUNLU_CONFIG sets. */
export function loadConfig(): Config {
  const layers = [pathFromEnv("YUNLU_CONFIG"), inWorkspace("yunlu.config.yaml")].flatMap((path) =>
    path ? [readLayer(path)] : [],
  );
  const corpora = (kind: "prosody" | "treebank" | "text"): CorpusSetting[] => {
    const layer = layers.find(({ corpora }) => corpora?.[kind]);
    return layer
      ? [layer.corpora![kind]!].flat().map((corpus) => ({ ...corpus, folder: dirname(layer.file.path) }))
      : [];
  };
  return {
    seed: layers.find(({ seed }) => seed !== undefined)?.seed ?? 1,
    split: layers.find(({ split }) => split)?.split ?? { dev: 0.1, test: 0.1 },
    prosody: corpora("prosody")[0],
    treebank: corpora("treebank")[0],
    text: corpora("text"),
    grid(family, schema) {
      const { file } = layers.find(({ grids }) => grids && family in grids) ?? layers.at(-1)!;
      return file.read(["grids", family], (value) => schema(value ?? {}));
    },
  };
}
