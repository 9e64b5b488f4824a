import { type } from "arktype";
import { InputError } from "./errors.ts";

/** An arktype type, seen as the function that it is. */
export type Schema<T> = (value: unknown) => T | type.errors;

/** Returns `value` as `schema` reads it, or throws an InputError of one line that starts with `what`. */
export function validate<T>(schema: Schema<T>, value: unknown, what: string): T {
  const result = schema(value);
  if (result instanceof type.errors) throw new InputError(`${what}: ${result.summary.replace(/\s*\n\s*/g, "; ")}`);
  return result as T;
}
