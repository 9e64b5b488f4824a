/** A run of rows in the flat array of weights, stored with this many bits for each value. */
export interface Block {
  at: number;
  rows: number;
  /** Even. */
  width: number;
  bits: 4 | 8;
}

// A row is one byte for its step, on a logarithmic scale, and then its values as multiples of that step.
const stepOf = (code: number): number => 2 ** (code / 12 - 18);
const STEPS = Float64Array.from({ length: 256 }, (_, code) => stepOf(code));
const codeOf = (step: number): number => Math.min(Math.max(Math.ceil((Math.log2(step) + 18) * 12), 0), 255);

export const quantisedBytes = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, { rows, width, bits }) => sum + rows * (1 + (width * bits) / 8), 0);

function bestStep(row: Float32Array, bits: number): number {
  const unclipped = row.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0) / (2 ** (bits - 1) - 0.5);
  if (bits === 8) return unclipped;
  // With only 16 levels, clipping a little costs less than a coarser step.
  const deviation = Math.sqrt(row.reduce((sum, value) => sum + value * value, 0) / row.length);
  return Math.min(unclipped, Math.max(0.34 * deviation, 0.85 * unclipped));
}

export function quantise(weights: Float32Array, blocks: readonly Block[]): Uint8Array {
  const bytes = new Uint8Array(quantisedBytes(blocks));
  let out = 0;
  for (const { at, rows, width, bits } of blocks) {
    const top = 2 ** bits - 1;
    for (let start = at; start < at + rows * width; start += width) {
      const row = weights.subarray(start, start + width);
      const code = codeOf(bestStep(row, bits));
      const step = stepOf(code);
      const level = (index: number): number => Math.min(Math.max(Math.round(row[index]! / step + top / 2), 0), top);
      bytes[out++] = code;
      for (let index = 0; index < width;)
        bytes[out++] = bits === 8 ? level(index++) : level(index++) | (level(index++) << 4);
    }
  }
  return bytes;
}

export function dequantise(bytes: Uint8Array, blocks: readonly Block[], weights: Float32Array): void {
  let next = 0;
  for (const { at, rows, width, bits } of blocks) {
    for (let out = at, end = at + rows * width; out < end;) {
      const step = STEPS[bytes[next++]!]!;
      const rowEnd = out + width;
      if (bits === 8) while (out < rowEnd) weights[out++] = (bytes[next++]! - 127.5) * step;
      while (out < rowEnd) {
        weights[out++] = ((bytes[next]! & 15) - 7.5) * step;
        weights[out++] = ((bytes[next++]! >> 4) - 7.5) * step;
      }
    }
  }
}

/** Writes a row of 8-bit values to the weights from `at` on. */
export type RowKernel = (at: number, values: Uint8Array, step: number) => void;

/** `dequantise` for 8-bit blocks, through a kernel: at start-up the JavaScript loop is not yet compiled, and is slow. */
export function dequantiseWith(kernel: RowKernel, bytes: Uint8Array, blocks: readonly Block[]): void {
  let next = 0;
  for (const { at, rows, width } of blocks)
    for (let row = 0; row < rows; row++, next += 1 + width)
      kernel(at + row * width, bytes.subarray(next + 1, next + 1 + width), STEPS[bytes[next]!]!);
}

export type RowWriter = (row: number) => void;

/** Returns a function that dequantises one row of a table, unless it has before. The table is `blocks`, from weight 0 on. */
export function rowDequantiser(bytes: Uint8Array, blocks: readonly Block[], weights: Float32Array): RowWriter {
  const written = new Uint8Array(blocks.reduce((sum, { rows }) => sum + rows, 0));
  return (row) => {
    if (written[row]) return;
    written[row] = 1;
    const index = blocks.findLastIndex(({ at, width }) => at <= row * width);
    const block = blocks[index]!;
    const before = [...blocks.slice(0, index), { ...block, rows: row - block.at / block.width }];
    dequantise(bytes.subarray(quantisedBytes(before)), [{ ...block, at: row * block.width, rows: 1 }], weights);
  };
}
