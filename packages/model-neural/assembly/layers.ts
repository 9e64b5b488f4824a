// Everything else that the network does row by row. Widths count f32 values and are multiples of 4; a row index of -1
// stands for a row of zeros.

// @inline
function addTo(out: usize, source: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(out + at, f32x4.add(v128.load(out + at), v128.load(source + at)));
}

// @inline
function clear(out: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) v128.store(out + at, f32x4.splat(0));
}

// @inline
export function total(values: v128): f32 {
  return (
    f32x4.extract_lane(values, 0) +
    f32x4.extract_lane(values, 1) +
    f32x4.extract_lane(values, 2) +
    f32x4.extract_lane(values, 3)
  );
}

export function copy(out: usize, source: usize, count: i32): void {
  for (let at: usize = 0; at < <usize>count * 4; at += 16) v128.store(out + at, v128.load(source + at));
}

/** One row of 8-bit weights. It works in 64 bits, as JavaScript does, so that the two agree exactly. */
export function dequantise(out: usize, source: usize, count: i32, step: f64): void {
  for (let at = 0; at < count; at++) store<f32>(out + at * 4, <f32>((<f64>load<u8>(source + at) - 127.5) * step));
}

/** out = a + b */
export function add(out: usize, a: usize, b: usize, count: i32): void {
  for (let at: usize = 0; at < <usize>count * 4; at += 16)
    v128.store(out + at, f32x4.add(v128.load(a + at), v128.load(b + at)));
}

/** out[row] = the sum of the `each` rows of the table that indices[row] lists. */
export function gather(
  out: usize,
  table: usize,
  stride: usize,
  indices: usize,
  each: i32,
  rows: i32,
  width: i32,
): void {
  const bytes: usize = width * 4;
  // Most of the time goes on cache misses. WebAssembly cannot prefetch, but a short loop of loads makes them overlap.
  let touched = 0;
  for (let slot = 0; slot < rows * each; slot++) {
    const start = table + max(load<i32>(indices + slot * 4), 0) * stride;
    touched ^= load<i32>(start) ^ load<i32>(start + ((bytes >> 3) << 2)) ^ load<i32>(start + bytes - 4);
  }
  if (rows > 0) store<i32>(out, touched);
  for (let row = 0; row < rows; row++, out += bytes, indices += each * 4) {
    for (let at: usize = 0; at < bytes; at += 32) {
      const second: usize = at + 16 < bytes ? 16 : 0;
      let low = f32x4.splat(0),
        high = low;
      for (let slot = 0; slot < each; slot++) {
        const index = load<i32>(indices + slot * 4);
        if (index < 0) continue;
        low = f32x4.add(low, v128.load(table + index * stride + at));
        high = f32x4.add(high, v128.load(table + index * stride + at + second));
      }
      v128.store(out + at, low);
      v128.store(out + at + second, high);
    }
  }
}

/** The reverse of `gather`: adds source[row] to each row of the table that indices[row] lists. */
export function scatter(
  source: usize,
  table: usize,
  stride: usize,
  indices: usize,
  each: i32,
  rows: i32,
  width: i32,
): void {
  const bytes: usize = width * 4;
  for (let row = 0; row < rows; row++, source += bytes) {
    for (let slot = 0; slot < each; slot++, indices += 4) {
      const index = load<i32>(indices);
      if (index >= 0) addTo(table + index * stride, source, bytes);
    }
  }
}

export function sumRows(out: usize, source: usize, rows: i32, width: i32): void {
  const bytes: usize = width * 4;
  clear(out, bytes);
  for (let row = 0; row < rows; row++) addTo(out, source + row * bytes, bytes);
}

/** out[row] = relu(the left half of sides[row] + the right half of sides[next[row]]). */
export function joinForward(out: usize, sides: usize, next: usize, rows: i32, width: i32): void {
  const bytes: usize = width * 4;
  for (let row = 0; row < rows; row++, out += bytes) {
    const following = load<i32>(next + row * 4);
    for (let at: usize = 0; at < bytes; at += 16) {
      let sum = v128.load(sides + row * 2 * bytes + at);
      if (following >= 0) sum = f32x4.add(sum, v128.load(sides + (following * 2 + 1) * bytes + at));
      v128.store(out + at, f32x4.pmax(sum, f32x4.splat(0)));
    }
  }
}

/** Fills `sides` with its gradient. */
export function joinBackward(sides: usize, out: usize, errors: usize, next: usize, rows: i32, width: i32): void {
  const bytes: usize = width * 4;
  clear(sides, rows * 2 * bytes);
  for (let row = 0; row < rows; row++, out += bytes, errors += bytes) {
    const following = load<i32>(next + row * 4);
    for (let at: usize = 0; at < bytes; at += 16) {
      const error = v128.and(v128.load(errors + at), f32x4.gt(v128.load(out + at), f32x4.splat(0)));
      v128.store(sides + row * 2 * bytes + at, error);
      if (following >= 0) v128.store(sides + (following * 2 + 1) * bytes + at, error);
    }
  }
}

/** Zeroes a share `rate` of the values and scales up the rest. The mask is a hash of position and seed, so it can be replayed. */
export function dropout(values: usize, count: i32, rate: f32, seed: i32): void {
  const scale = f32x4.splat(1 / (1 - rate)),
    limit = i32x4.splat(<i32>(rate * 16777216));
  const stride = i32x4.splat(0x9e3779b1 * 4),
    first = i32x4.splat(0x7feb352d),
    second = i32x4.splat(0x846ca68b);
  let counter = i32x4.add(i32x4.splat(seed), i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(0x9e3779b1)));
  for (let at: usize = 0; at < <usize>count * 4; at += 16, counter = i32x4.add(counter, stride)) {
    let hash = i32x4.mul(v128.xor(counter, i32x4.shr_u(counter, 16)), first);
    hash = i32x4.mul(v128.xor(hash, i32x4.shr_u(hash, 15)), second);
    v128.store(
      values + at,
      v128.and(f32x4.mul(v128.load(values + at), scale), i32x4.ge_s(i32x4.shr_u(hash, 8), limit)),
    );
  }
}

/** e^x for x ≤ 0, as 2^n times a polynomial in the remainder. */
// @inline
function exp(value: v128): v128 {
  const x = f32x4.mul(f32x4.pmax(value, f32x4.splat(-30)), f32x4.splat(1.44269504));
  const shifted = f32x4.add(x, f32x4.splat(12582912));
  const rest = f32x4.sub(x, f32x4.sub(shifted, f32x4.splat(12582912)));
  let power = f32x4.add(f32x4.mul(rest, f32x4.splat(0.00967077)), f32x4.splat(0.05587551));
  power = f32x4.add(f32x4.mul(power, rest), f32x4.splat(0.24022349));
  power = f32x4.add(f32x4.mul(power, rest), f32x4.splat(0.69312726));
  return i32x4.add(f32x4.add(f32x4.mul(power, rest), f32x4.splat(1)), i32x4.shl(shifted, 23));
}

/** Replaces each row by `mass` times its softmax. */
export function softmax(values: usize, rows: i32, width: i32, mass: f32): void {
  for (let row = 0; row < rows; row++, values += width * 4) {
    const end = values + width * 4;
    let peak = v128.load(values),
      sum = f32x4.splat(0);
    for (let at = values; at < end; at += 16) peak = f32x4.pmax(peak, v128.load(at));
    peak = f32x4.pmax(peak, v128.shuffle<f32>(peak, peak, 2, 3, 0, 1));
    peak = f32x4.pmax(peak, v128.shuffle<f32>(peak, peak, 1, 0, 3, 2));
    for (let at = values; at < end; at += 16) {
      const power = exp(f32x4.sub(v128.load(at), peak));
      sum = f32x4.add(sum, power);
      v128.store(at, power);
    }
    const scale = f32x4.splat(mass / total(sum));
    for (let at = values; at < end; at += 16) v128.store(at, f32x4.mul(v128.load(at), scale));
  }
}

/**
 * values[indices[i]] -= amounts[i]: turns a softmax into the gradient of its cross-entropy. The top four bits of an index
 * count further classes that are right too. They share the amount as they share their chance: the gradient of −log Σ p.
 */
export function subtractAt(values: usize, indices: usize, amounts: usize, count: i32): void {
  for (let index = 0; index < count; index++) {
    const entry = load<u32>(indices + index * 4),
      amount = load<f32>(amounts + index * 4);
    const first = values + (entry & 0x0fffffff) * 4;
    const last = first + (entry >>> 28) * 4;
    if (first === last) {
      store<f32>(first, load<f32>(first) - amount);
      continue;
    }
    let sum: f32 = 0;
    for (let at = first; at <= last; at += 4) sum += load<f32>(at);
    for (let at = first; at <= last; at += 4) store<f32>(at, load<f32>(at) - (amount * load<f32>(at)) / sum);
  }
}
