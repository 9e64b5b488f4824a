export { adam, adamRows, sumSquares } from "./adam";
export {
  add,
  copy,
  dequantise,
  dropout,
  gather,
  joinBackward,
  joinForward,
  scatter,
  softmax,
  subtractAt,
  sumRows,
} from "./layers";
export { lstmBackward, lstmForward } from "./lstm";
export { multiply, packColumns, packRows } from "./matrix";
