// Matrix products in 16-bit fixed point, where one instruction does eight multiplications instead of four.
//
// Each operand is first packed as a list of vectors (rows of the left one, columns of the right one), in groups of four:
//   group = 4 scales (f32) | for each pair of elements: 4 vectors × 2 values (i16)
// Every vector is scaled to a Euclidean length of 32767, so by Cauchy-Schwarz no sum can overflow 32 bits.
// Addresses and strides are in bytes.

const FULL_SCALE: f32 = 32767;
// Adding 1.5 × 2^23 leaves the rounded integer in the low bits, much faster than a conversion.
const ROUNDER: f32 = 12582912;

// @inline
function groupBytes(length: i32): usize {
  return 16 + ((length + 7) & ~7) * 8;
}

// @inline
function scalesOf(squares: v128): v128 {
  return f32x4.div(f32x4.pmax(f32x4.sqrt(squares), f32x4.splat(1e-15)), f32x4.splat(FULL_SCALE));
}

// @inline
function square(values: v128): v128 {
  return f32x4.mul(values, values);
}

/** Rounds two elements of four vectors, and interleaves them. */
// @inline
function pair(even: v128, odd: v128, factor: v128, rounder: v128): v128 {
  const low = i32x4.shr_u(i32x4.shl(f32x4.add(f32x4.mul(even, factor), rounder), 16), 16);
  return v128.or(low, i32x4.shl(f32x4.add(f32x4.mul(odd, factor), rounder), 16));
}

// @inline
function evens(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 2, 4, 6);
}

// @inline
function odds(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 1, 3, 5, 7);
}

// @inline
function addPairs(a: v128, b: v128): v128 {
  return f32x4.add(evens(a, b), odds(a, b));
}

/** Packs `count` rows of `length` values, a multiple of 8. */
export function packRows(packed: usize, source: usize, stride: usize, count: i32, length: i32): void {
  const rounder = f32x4.splat(ROUNDER);
  const bytes: usize = length * 4;
  for (let row = 0; row < count; row += 4, packed += groupBytes(length)) {
    // A last, short group repeats its last row.
    const r0 = source + row * stride;
    const r1 = source + min(row + 1, count - 1) * stride;
    const r2 = source + min(row + 2, count - 1) * stride;
    const r3 = source + min(row + 3, count - 1) * stride;
    let s0 = f32x4.splat(0),
      s1 = s0,
      s2 = s0,
      s3 = s0;
    for (let at: usize = 0; at < bytes; at += 16) {
      s0 = f32x4.add(s0, square(v128.load(r0 + at)));
      s1 = f32x4.add(s1, square(v128.load(r1 + at)));
      s2 = f32x4.add(s2, square(v128.load(r2 + at)));
      s3 = f32x4.add(s3, square(v128.load(r3 + at)));
    }
    const scales = scalesOf(addPairs(addPairs(s0, s1), addPairs(s2, s3)));
    v128.store(packed, scales);
    const factor = f32x4.div(f32x4.splat(1), scales);
    for (let at: usize = 0; at < bytes; at += 16) {
      const a = v128.load(r0 + at),
        b = v128.load(r1 + at),
        c = v128.load(r2 + at),
        d = v128.load(r3 + at);
      const evenTop = evens(a, b),
        evenBottom = evens(c, d),
        oddTop = odds(a, b),
        oddBottom = odds(c, d);
      v128.store(packed + at * 2, pair(evens(evenTop, evenBottom), evens(oddTop, oddBottom), factor, rounder), 16);
      v128.store(packed + at * 2, pair(odds(evenTop, evenBottom), odds(oddTop, oddBottom), factor, rounder), 32);
    }
  }
}

/** Packs `count` columns, a multiple of 4, of `length` values. Rows are read eight at a time, to stay in the cache. */
export function packColumns(packed: usize, source: usize, stride: usize, count: i32, length: i32): void {
  const size = groupBytes(length);
  const end = packed + (count >> 2) * size;
  const zero = f32x4.splat(0),
    one = f32x4.splat(1),
    rounder = f32x4.splat(ROUNDER);
  for (let group = packed; group < end; group += size) v128.store(group, zero);
  for (let row = 0; row < length; row += 8) {
    const span = min(8, length - row) * stride;
    for (let group = packed, top = source + row * stride; group < end; group += size, top += 16) {
      let squares = v128.load(group);
      for (let at = top; at < top + span; at += stride) squares = f32x4.add(squares, square(v128.load(at)));
      v128.store(group, squares);
    }
  }
  for (let group = packed; group < end; group += size) v128.store(group, scalesOf(v128.load(group)));
  for (let row = 0; row < length; row += 8) {
    const left = length - row;
    for (let group = packed, top = source + row * stride; group < end; group += size, top += 16) {
      const factor = f32x4.div(one, v128.load(group));
      for (let step = 0, at = top; step < 8; step += 2, at += 2 * stride) {
        let even = zero,
          odd = zero;
        if (step < left) even = v128.load(at);
        if (step + 1 < left) odd = v128.load(at + stride);
        v128.store(group + (row + step) * 8, pair(even, odd, factor, rounder), 16);
      }
    }
  }
}

// @inline
function dot(sum: v128, a: v128, b: v128): v128 {
  return i32x4.add(sum, i32x4.dot_i16x8_s(a, b));
}

// @inline
function finish(out: usize, base: usize, sum: v128, rowScale: v128, columnScales: usize): void {
  const scale = f32x4.mul(rowScale, v128.load(columnScales));
  v128.store(out, f32x4.add(v128.load(base), f32x4.mul(f32x4.convert_i32x4_s(sum), scale)));
}

/** Up to four rows of the product, in blocks of 4 × 8 that stay in registers. */
function fourRows(
  out: usize,
  stride: usize,
  base: usize,
  baseStride: usize,
  left: usize,
  right: usize,
  rows: i32,
  columns: i32,
  size: usize,
): void {
  for (let column = 0; column < columns; column += 8, right += 2 * size, out += 32, base += 32) {
    let s00 = i32x4.splat(0),
      s01 = s00,
      s10 = s00,
      s11 = s00,
      s20 = s00,
      s21 = s00,
      s30 = s00,
      s31 = s00;
    let a = left + 16,
      b = right + 16;
    const end = left + size;
    while (a < end) {
      const b0 = v128.load(b),
        b1 = v128.load(b + size);
      let value = v128.load32_splat(a);
      s00 = dot(s00, value, b0);
      s01 = dot(s01, value, b1);
      value = v128.load32_splat(a, 4);
      s10 = dot(s10, value, b0);
      s11 = dot(s11, value, b1);
      value = v128.load32_splat(a, 8);
      s20 = dot(s20, value, b0);
      s21 = dot(s21, value, b1);
      value = v128.load32_splat(a, 12);
      s30 = dot(s30, value, b0);
      s31 = dot(s31, value, b1);
      a += 16;
      b += 16;
    }
    let scale = v128.load32_splat(left);
    finish(out, base, s00, scale, right);
    finish(out + 16, base + 16, s01, scale, right + size);
    if (rows < 2) continue;
    scale = v128.load32_splat(left, 4);
    finish(out + stride, base + baseStride, s10, scale, right);
    finish(out + stride + 16, base + baseStride + 16, s11, scale, right + size);
    if (rows < 3) continue;
    scale = v128.load32_splat(left, 8);
    finish(out + 2 * stride, base + 2 * baseStride, s20, scale, right);
    finish(out + 2 * stride + 16, base + 2 * baseStride + 16, s21, scale, right + size);
    if (rows < 4) continue;
    scale = v128.load32_splat(left, 12);
    finish(out + 3 * stride, base + 3 * baseStride, s30, scale, right);
    finish(out + 3 * stride + 16, base + 3 * baseStride + 16, s31, scale, right + size);
  }
}

/** One row of the product, 16 columns at a time: the recurrent step of a single sentence. */
function oneRow(out: usize, base: usize, left: usize, right: usize, columns: i32, size: usize): void {
  const scale = v128.load32_splat(left);
  for (let column = 0; column < columns; column += 16, right += 4 * size, out += 64, base += 64) {
    let s0 = i32x4.splat(0),
      s1 = s0,
      s2 = s0,
      s3 = s0;
    let a = left + 16,
      b = right + 16;
    const end = left + size;
    while (a < end) {
      const first = v128.load32_splat(a),
        second = v128.load32_splat(a, 16);
      const b1 = b + size,
        b2 = b1 + size,
        b3 = b2 + size;
      s0 = i32x4.add(s0, dot(i32x4.dot_i16x8_s(first, v128.load(b)), second, v128.load(b, 16)));
      s1 = i32x4.add(s1, dot(i32x4.dot_i16x8_s(first, v128.load(b1)), second, v128.load(b1, 16)));
      s2 = i32x4.add(s2, dot(i32x4.dot_i16x8_s(first, v128.load(b2)), second, v128.load(b2, 16)));
      s3 = i32x4.add(s3, dot(i32x4.dot_i16x8_s(first, v128.load(b3)), second, v128.load(b3, 16)));
      a += 32;
      b += 32;
    }
    finish(out, base, s0, scale, right);
    finish(out + 16, base + 16, s1, scale, right + size);
    finish(out + 32, base + 32, s2, scale, right + 2 * size);
    finish(out + 48, base + 48, s3, scale, right + 3 * size);
  }
}

/** out = base + left × right, for packed operands. `columns` is a multiple of 8; a `baseStride` of 0 adds a bias. */
export function multiply(
  out: usize,
  stride: usize,
  base: usize,
  baseStride: usize,
  left: usize,
  right: usize,
  rows: i32,
  columns: i32,
  length: i32,
): void {
  const size = groupBytes(length);
  for (; rows > 0; rows -= 4, left += size, out += 4 * stride, base += 4 * baseStride) {
    if (rows > 2 || columns % 16 !== 0) {
      fourRows(out, stride, base, baseStride, left, right, rows, columns, size);
    } else {
      oneRow(out, base, left, right, columns, size);
      if (rows === 2) oneRow(out + stride, base + baseStride, left + 4, right, columns, size);
    }
  }
}
