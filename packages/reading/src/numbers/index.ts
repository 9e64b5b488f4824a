export { findNumbers, spellOut } from "./find.ts";
export type { NumberReading } from "./reading.ts";
