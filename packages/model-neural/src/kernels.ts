/** The exports of assembly/index.ts, which documents them. Addresses and strides are in bytes. */
export interface Kernels {
  packRows(packed: number, source: number, stride: number, count: number, length: number): void;
  packColumns(packed: number, source: number, stride: number, count: number, length: number): void;
  multiply(
    out: number,
    stride: number,
    base: number,
    baseStride: number,
    left: number,
    right: number,
    rows: number,
    columns: number,
    length: number,
  ): void;
  lstmForward: Recurrence;
  lstmBackward: Recurrence;
  add(out: number, a: number, b: number, count: number): void;
  copy(out: number, source: number, count: number): void;
  dequantise(out: number, source: number, count: number, step: number): void;
  gather: Lookup;
  scatter: Lookup;
  sumRows(out: number, source: number, rows: number, width: number): void;
  joinForward(out: number, sides: number, next: number, rows: number, width: number): void;
  joinBackward(sides: number, out: number, errors: number, next: number, rows: number, width: number): void;
  dropout(values: number, count: number, rate: number, seed: number): void;
  softmax(values: number, rows: number, width: number, mass: number): void;
  subtractAt(values: number, indices: number, amounts: number, count: number): void;
  sumSquares(values: number, count: number): number;
  adam(weights: number, spacing: number, count: number, rate: number, scale: number, decay: number): void;
  adamRows(
    table: number,
    spacing: number,
    width: number,
    indices: number,
    count: number,
    stamps: number,
    stamp: number,
    rate: number,
    scale: number,
    decay: number,
  ): void;
}

type Recurrence = (
  gates: number,
  states: number,
  cells: number,
  weights: number,
  scratch: number,
  starts: number,
  steps: number,
  width: number,
  direction: number,
) => void;

type Lookup = (
  matrix: number,
  table: number,
  stride: number,
  indices: number,
  each: number,
  rows: number,
  width: number,
) => void;

// The part of the WebAssembly API that is used; TypeScript declares it only with the DOM.
declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum?: number; shared?: boolean }) => { buffer: ArrayBufferLike };
  instantiate(bytes: Uint8Array, imports: object): Promise<{ module: object; instance: { exports: Kernels } }>;
};

/** Kernels with their memory, which never grows. */
export interface Machine {
  kernels: Kernels;
  module: object;
  memory: object;
  floats: Float32Array;
  integers: Int32Array;
}

const PAGE_BYTES = 65536;
const SHARED_PAGES = 32768;

export async function startMachine(base64: string, bytes: number, shared = false): Promise<Machine> {
  const initial = Math.ceil(bytes / PAGE_BYTES);
  const memory = new WebAssembly.Memory(shared ? { initial, maximum: SHARED_PAGES, shared } : { initial });
  const binary = atob(base64);
  const code = new Uint8Array(binary.length);
  for (let at = 0; at < code.length; at++) code[at] = binary.charCodeAt(at);
  const { module, instance } = await WebAssembly.instantiate(code, { env: { memory } });
  const { buffer } = memory;
  return {
    kernels: instance.exports,
    module,
    memory,
    floats: new Float32Array(buffer),
    integers: new Int32Array(buffer),
  };
}

/** Plans the memory before it exists, by handing out addresses that start on a cache line. */
export class Arena {
  /** Address 0 means "none" to the kernels. */
  size = 64;

  /** Room for `count` values of four bytes. */
  take(count: number): number {
    const address = this.size;
    this.size += Math.ceil(count / 16) * 64;
    return address;
  }

  takePacked(count: number, length: number): number {
    return this.take(packedBytes(count, length) / 4);
  }
}

/** The size of `count` vectors of `length` values, as `packRows` and `packColumns` write them. */
export const packedBytes = (count: number, length: number): number =>
  Math.ceil(count / 4) * (16 + 64 * Math.ceil(length / 8));
