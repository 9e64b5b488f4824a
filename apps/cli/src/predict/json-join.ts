// Writes JSON, and joins the records of a document's sections into one without holding any of them as objects.

/** A break in JSON has only its offset, level and probability. */
const withoutWeak = (key: string, value: unknown): unknown => (key === "weak" ? undefined : value);

export function toJson(value: unknown): string {
  // Some readers take these for line ends.
  return JSON.stringify(value, withoutWeak).replace(
    /[\u0085\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A record in which each string and list is already JSON. */
export type Serialized = Buffer | { [key: string]: Serialized };

export function serialize(value: object | string): Serialized {
  if (typeof value === "string" || Array.isArray(value)) return Buffer.from(toJson(value));
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, own]) => (own === undefined ? [] : [[key, serialize(own)]])),
  );
}

/** The JSON of one record whose strings and lists are those of all the records, joined. */
export function* joinSerialized(records: readonly Serialized[]): Generator<string> {
  const first = records[0]!;
  if (Buffer.isBuffer(first)) {
    const [open, between, close] = first.toString("utf8", 0, 1) === "[" ? ["[", ",", "]"] : ['"', "", '"'];
    const filled = (records as Buffer[]).filter(({ length }) => length > 2);
    yield open;
    for (const part of filled) yield (part === filled[0] ? "" : between) + part.toString("utf8", 1, part.length - 1);
    return yield close;
  }
  for (const [index, key] of Object.keys(first).entries()) {
    yield `${index === 0 ? "{" : ","}"${key}":`;
    yield* joinSerialized(records.map((record) => (record as typeof first)[key]!));
  }
  yield "}";
}
