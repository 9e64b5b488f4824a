import { InputError } from "./errors.ts";
import type { DataSource, ModelFile } from "./envelope.ts";
import type { Predictor, Progress, Segmenter, Sentence, Utterance } from "./types.ts";
import { type Schema, validate } from "./validate.ts";

export interface TrainingData {
  /** Labelled utterances. Those without words of their own are segmented. */
  train: readonly Utterance[];
  /** Held-out utterances, for choices such as thresholds and when to stop. */
  dev?: readonly Utterance[];
  /** Dependency trees, for models that need a parser. */
  treebank?: readonly Sentence[];
  /** Punctuated text without labels. It may be iterated more than once. */
  text?: Iterable<Sentence>;
  /** What the model card says of the above. */
  sources?: readonly DataSource[];
  /** Default 1. The same data and seed give the same bytes. */
  seed?: number;
  /** Default jieba. A model must be loaded with the segmenter that it was trained with. */
  segmenter?: Segmenter;
  progress?: Progress;
}

export interface LoadOptions {
  /** Default jieba. */
  segmenter?: Segmenter;
}

export interface ParameterInfo {
  name: string;
  default: unknown;
  help: string;
}

/** One kind of model, as the apps see it. */
export interface ModelKind<Parameters extends object = Record<string, unknown>> {
  readonly name: string;
  readonly summary: string;
  readonly parameters: readonly ParameterInfo[];
  train(data: TrainingData, parameters?: Partial<Parameters>): Promise<ModelFile>;
  load(file: ModelFile, options?: LoadOptions): Promise<Predictor>;
  /** The model's insides as readable text. */
  inspect(file: ModelFile): Promise<string>;
}

export interface ModelDefinition<Parameters extends object> {
  name: string;
  summary: string;
  /** An arktype object with a default and a description for each key: `type("number").describe("…").default(1)`. */
  parameters: Schema<Parameters> & { readonly props: readonly unknown[] };
  fit(data: TrainingData & { seed: number }, parameters: Parameters): Promise<Fitted> | Fitted;
  restore(payload: Uint8Array, parameters: Parameters, options: LoadOptions): Promise<Predictor> | Predictor;
  describe(payload: Uint8Array, parameters: Parameters): Promise<string> | string;
}

/** The payload, alone or with additions to the card. */
type Fitted = Uint8Array | { payload: Uint8Array; sources?: readonly DataSource[]; scores?: Record<string, number> };

interface ArkProperty {
  key: string;
  default?: unknown;
  value: { description: string };
}

/** Adds what all kinds share: checked parameters with their defaults, and the model card. */
export function defineModel<Parameters extends object>(definition: ModelDefinition<Parameters>): ModelKind<Parameters> {
  const { name, summary } = definition;
  const parameters = (definition.parameters.props as readonly ArkProperty[]).map((property) => ({
    name: property.key,
    default: typeof property.default === "function" ? (property.default as () => unknown)() : property.default,
    help: property.value.description,
  }));
  const check = (given: object): Parameters => {
    const known = parameters.map((parameter) => parameter.name);
    const unknown = Object.keys(given).find((key) => !known.includes(key));
    if (unknown) throw new InputError(`${name} has no parameter "${unknown}"; it has ${known.join(", ") || "none"}`);
    const checked = validate(definition.parameters, { ...given }, `invalid parameter for ${name}`);
    // A fixed order of keys keeps the file's bytes independent of how the caller wrote them.
    return Object.fromEntries(Object.entries(checked).sort(([a], [b]) => (a < b ? -1 : 1))) as Parameters;
  };
  const parametersOf = ({ card }: ModelFile): Parameters => {
    if (card.name !== name) throw new InputError(`this is a ${card.name} model, not ${name}`);
    return check(card.parameters);
  };

  return {
    name,
    summary,
    parameters,
    async train(data, given = {}) {
      const checked = check(given);
      const seed = data.seed ?? 1;
      const fitted = await definition.fit({ ...data, seed }, checked);
      const { payload, sources = [], scores } = fitted instanceof Uint8Array ? { payload: fitted } : fitted;
      const own = data.sources ?? [{ name: "unnamed corpus", role: "train", size: data.train.length }];
      const card = { name, parameters: checked as Record<string, unknown>, seed, trainedOn: [...own, ...sources] };
      return { card: scores ? { ...card, scores } : card, payload };
    },
    load: async (file, options = {}) => definition.restore(file.payload, parametersOf(file), options),
    inspect: async (file) => definition.describe(file.payload, parametersOf(file)),
  };
}
