/** The sizes of a network. */
export interface Shape {
  /** Width of an embedding. The input is two sums of embeddings, side by side. */
  embedding: number;
  /** Width of each direction of each LSTM layer, and of the layer over a gap. */
  width: number;
  layers: number;
}

/** From scratch. The shipped encoder is narrower, for speed. */
export const DEFAULT_SHAPE: Shape = { embedding: 48, width: 80, layers: 2 };

/** A matrix [inputs × outputs] and the bias after it, as offsets into the flat array of all weights. */
export interface Linear {
  inputs: number;
  outputs: number;
  at: number;
  /** Recurrent matrices have none. */
  bias: number | undefined;
}

export interface Layer {
  /** From the layer's input to the three gates of both directions. */
  input: Linear;
  /** Forwards, then backwards. */
  recurrent: readonly [Linear, Linear];
}

/** Where everything lies in the flat array: the embedding table first, then `linears` in order. */
export interface Architecture extends Shape {
  tableRows: number;
  stack: Layer[];
  /** From a state to its shares in the gap after it and the gap before it. */
  sides: Linear;
  output: Linear;
  /** Classifiers on the top states that only pre-training uses. They come last, so that they can be cut off. */
  extras: Linear[];
  linears: Linear[];
  size: number;
}

/** Outputs at each gap. Fine-tuning uses the first four, for levels 0 to 3. */
export const CLASSES = 8;

export function architectureOf(
  { embedding, width, layers }: Shape,
  tableRows: number,
  extraClasses: readonly number[] = [],
): Architecture {
  const linears: Linear[] = [];
  let size = tableRows * embedding;
  const linear = (inputs: number, outputs: number, biased = true): Linear => {
    const made = { inputs, outputs, at: size, bias: biased ? size + inputs * outputs : undefined };
    size += (inputs + Number(biased)) * outputs;
    linears.push(made);
    return made;
  };
  const stack = Array.from({ length: layers }, (_, depth): Layer => ({
    input: linear(2 * (depth ? width : embedding), 6 * width),
    recurrent: [linear(width, 3 * width, false), linear(width, 3 * width, false)],
  }));
  const sides = linear(2 * width, 2 * width);
  const output = linear(width, CLASSES);
  const extras = extraClasses.map((classes) => linear(2 * width, classes));
  return { embedding, width, layers, tableRows, stack, sides, output, extras, linears, size };
}
