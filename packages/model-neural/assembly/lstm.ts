// One direction of an LSTM layer whose input gate is one minus its forget gate, which saves a quarter of the work.
// A batch of sequences is sorted longest first and stored step by step:
// step t holds rows starts[t] to starts[t + 1], one for each sequence that is still running.
//
//   gates    [rows × 6 width]  forget gate, output gate and candidate; both directions side by side
//   states   [rows × 2 width]  both directions side by side
//   cells    [rows × width]
import { multiply, packRows } from "./matrix";

/** The Padé approximant of order 7/6, within 1e-4 of tanh everywhere. */
// @inline
function tanh(value: v128): v128 {
  const x = f32x4.pmin(f32x4.pmax(value, f32x4.splat(-4.97)), f32x4.splat(4.97));
  const x2 = f32x4.mul(x, x);
  let top = f32x4.mul(f32x4.add(x2, f32x4.splat(378)), x2);
  top = f32x4.add(f32x4.mul(f32x4.add(top, f32x4.splat(17325)), x2), f32x4.splat(135135));
  let bottom = f32x4.mul(f32x4.add(f32x4.mul(x2, f32x4.splat(28)), f32x4.splat(3150)), x2);
  bottom = f32x4.add(f32x4.mul(f32x4.add(bottom, f32x4.splat(62370)), x2), f32x4.splat(135135));
  return f32x4.div(f32x4.mul(top, x), bottom);
}

/** x becomes tanh(scale × x) × scale + 1 − scale: tanh for a scale of 1, and the logistic function for ½. */
function squash(values: usize, bytes: usize, scale: f32): void {
  const factor = f32x4.splat(scale),
    shift = f32x4.splat(1 - scale);
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(values + at, f32x4.add(f32x4.mul(tanh(f32x4.mul(v128.load(values + at), factor)), factor), shift));
  }
}

// @inline
function startOf(starts: usize, step: i32): i32 {
  return load<i32>(starts + step * 4);
}

/** How many sequences have a row at this step; none outside the batch. */
// @inline
function running(starts: usize, steps: i32, step: i32): i32 {
  return step < 0 || step >= steps ? 0 : startOf(starts, step + 1) - startOf(starts, step);
}

/** c = g + f (c′ − g) and h = o tanh c. `before` is 0 at the start of a sequence. */
function cellForward(gates: usize, cell: usize, before: usize, state: usize, bytes: usize): void {
  squash(gates, 2 * bytes, 0.5);
  squash(gates + 2 * bytes, bytes, 1);
  for (let at: usize = 0; at < bytes; at += 16) {
    const candidate = v128.load(gates + 2 * bytes + at);
    let earlier = f32x4.splat(0);
    if (before) earlier = v128.load(before + at);
    const value = f32x4.add(candidate, f32x4.mul(v128.load(gates + at), f32x4.sub(earlier, candidate)));
    v128.store(cell + at, value);
    v128.store(state + at, f32x4.mul(v128.load(gates + bytes + at), tanh(value)));
  }
}

/** `gates` comes in holding the input's share, and leaves holding the activations. `direction` is 1 or -1. */
export function lstmForward(
  gates: usize,
  states: usize,
  cells: usize,
  weights: usize,
  scratch: usize,
  starts: usize,
  steps: i32,
  width: i32,
  direction: i32,
): void {
  const bytes: usize = width * 4;
  for (let done = 0, step = direction > 0 ? 0 : steps - 1; done < steps; done++, step += direction) {
    const first = startOf(starts, step),
      count = running(starts, steps, step);
    const continuing = min(count, running(starts, steps, step - direction));
    const before = continuing ? startOf(starts, step - direction) : 0;
    const stepGates = gates + first * 6 * bytes;
    packRows(scratch, states + before * 2 * bytes, 2 * bytes, continuing, width);
    multiply(stepGates, 6 * bytes, stepGates, 6 * bytes, scratch, weights, continuing, 3 * width, width);
    for (let index = 0; index < count; index++) {
      const row = first + index;
      const earlier = index < continuing ? cells + (before + index) * bytes : 0;
      cellForward(gates + row * 6 * bytes, cells + row * bytes, earlier, states + row * 2 * bytes, bytes);
    }
  }
}

/** Replaces the activations by the gradients of the gates' inputs, and `cell` by the gradient of the cell before. */
function cellBackward(gates: usize, cell: usize, before: usize, later: usize, stateError: usize, bytes: usize): void {
  const zero = f32x4.splat(0),
    one = f32x4.splat(1);
  for (let at: usize = 0; at < bytes; at += 16) {
    const squashed = tanh(v128.load(cell + at));
    const forget = v128.load(gates + at),
      output = v128.load(gates + bytes + at),
      candidate = v128.load(gates + 2 * bytes + at);
    const throughOutput = f32x4.mul(v128.load(stateError + at), output);
    let cellError = f32x4.mul(throughOutput, f32x4.sub(one, f32x4.mul(squashed, squashed)));
    if (later) cellError = f32x4.add(cellError, v128.load(later + at));
    let earlier = zero;
    if (before) earlier = v128.load(before + at);
    const throughInput = f32x4.mul(cellError, f32x4.sub(one, forget));
    v128.store(gates + at, f32x4.mul(f32x4.mul(throughInput, forget), f32x4.sub(earlier, candidate)));
    v128.store(gates + bytes + at, f32x4.mul(f32x4.mul(throughOutput, squashed), f32x4.sub(one, output)));
    v128.store(gates + 2 * bytes + at, f32x4.mul(throughInput, f32x4.sub(one, f32x4.mul(candidate, candidate))));
    v128.store(cell + at, f32x4.mul(cellError, forget));
  }
}

/**
 * Back-propagation through time. `errors` is laid out like the states and holds their gradients; it and `cells` are
 * used up, and `gates` leaves holding its own gradient. `weights` is packed by rows.
 */
export function lstmBackward(
  gates: usize,
  errors: usize,
  cells: usize,
  weights: usize,
  scratch: usize,
  starts: usize,
  steps: i32,
  width: i32,
  direction: i32,
): void {
  const bytes: usize = width * 4;
  for (let done = 0, step = direction > 0 ? steps - 1 : 0; done < steps; done++, step -= direction) {
    const first = startOf(starts, step),
      count = running(starts, steps, step);
    const continuing = min(count, running(starts, steps, step - direction));
    const continued = min(count, running(starts, steps, step + direction));
    const before = continuing ? startOf(starts, step - direction) : 0;
    const after = continued ? startOf(starts, step + direction) : 0;
    for (let index = 0; index < count; index++) {
      const row = first + index;
      const earlier = index < continuing ? cells + (before + index) * bytes : 0;
      const later = index < continued ? cells + (after + index) * bytes : 0;
      cellBackward(gates + row * 6 * bytes, cells + row * bytes, earlier, later, errors + row * 2 * bytes, bytes);
    }
    const earlierErrors = errors + before * 2 * bytes;
    packRows(scratch, gates + first * 6 * bytes, 6 * bytes, continuing, 3 * width);
    multiply(earlierErrors, 2 * bytes, earlierErrors, 2 * bytes, scratch, weights, continuing, width, 3 * width);
  }
}
