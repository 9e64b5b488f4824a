// Adam with decoupled weight decay. Gradients and the two moments lie `spacing`, 2 × and 3 × `spacing` bytes after the weights.
import { total } from "./layers";

export function sumSquares(values: usize, count: i32): f32 {
  let sum = f32x4.splat(0);
  for (let at = values; at < values + count * 4; at += 16)
    sum = f32x4.add(sum, f32x4.mul(v128.load(at), v128.load(at)));
  return total(sum);
}

/** One step with β = (0.9, 0.99) on gradients multiplied by `scale`, which it then clears. */
export function adam(weights: usize, spacing: usize, count: i32, rate: f32, scale: f32, decay: f32): void {
  const step = f32x4.splat(rate),
    factor = f32x4.splat(scale),
    kept = f32x4.splat(1 - rate * decay);
  const fast = f32x4.splat(0.1),
    slow = f32x4.splat(0.01),
    floor = f32x4.splat(1e-16),
    zero = f32x4.splat(0);
  for (let at = weights; at < weights + count * 4; at += 16) {
    const gradient = f32x4.mul(v128.load(at + spacing), factor);
    let mean = v128.load(at + 2 * spacing),
      power = v128.load(at + 3 * spacing);
    mean = f32x4.add(mean, f32x4.mul(f32x4.sub(gradient, mean), fast));
    power = f32x4.add(power, f32x4.mul(f32x4.sub(f32x4.mul(gradient, gradient), power), slow));
    const change = f32x4.div(f32x4.mul(mean, step), f32x4.sqrt(f32x4.add(power, floor)));
    v128.store(at, f32x4.sub(f32x4.mul(v128.load(at), kept), change));
    v128.store(at + spacing, zero);
    v128.store(at + 2 * spacing, mean);
    v128.store(at + 3 * spacing, power);
  }
}

/** The same for the listed rows of a table, each once: `stamps` (i32, one a row) remembers the last `stamp` that moved it. */
export function adamRows(
  table: usize,
  spacing: usize,
  width: i32,
  indices: usize,
  count: i32,
  stamps: usize,
  stamp: i32,
  rate: f32,
  scale: f32,
  decay: f32,
): void {
  for (let index = 0; index < count; index++) {
    const row = load<i32>(indices + index * 4);
    if (row < 0 || load<i32>(stamps + row * 4) === stamp) continue;
    store<i32>(stamps + row * 4, stamp);
    adam(table + row * width * 4, spacing, width, rate, scale, decay);
  }
}
