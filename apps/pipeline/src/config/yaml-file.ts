import { InputError, type Schema } from "@yunlu/core";
import { readText } from "@yunlu/corpus";
import { type } from "arktype";
import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument } from "yaml";

/** A YAML file whose parts are checked one by one, with errors that name the line. */
export class YamlFile {
  readonly path: string;
  readonly #lines = new LineCounter();
  readonly #document: Document;

  constructor(path: string) {
    this.path = path;
    this.#document = parseDocument(readText(path), { lineCounter: this.#lines, prettyErrors: false });
    const error = this.#document.errors[0];
    if (error) throw new InputError(error.message, { file: path, line: this.#lines.linePos(error.pos[0]).line });
  }

  /** The value under `keys`, as `schema` reads it. */
  read<T>(keys: readonly string[], schema: Schema<T>): T {
    const whole: unknown = this.#document.toJS() ?? {};
    const result = schema(keys.reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], whole));
    if (!(result instanceof type.errors)) return result as T;
    const reason = result.summary.replace(/\s*\n\s*/g, "; ").replaceAll("must be removed", "is not a setting");
    throw this.error([...keys, ...result.issues[0]!.path], keys.length > 0 ? `${keys.join(".")}: ${reason}` : reason);
  }

  /** An error at the line of `path`, or of its nearest parent that exists. */
  error(path: readonly PropertyKey[], reason: string): InputError {
    const parent = this.#document.getIn(path.slice(0, -1), true);
    const key = isMap(parent) && parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key;
    const node = key || this.#document.getIn(path, true);
    if (!isNode(node) && path.length > 0) return this.error(path.slice(0, -1), reason);
    return new InputError(reason, {
      file: this.path,
      line: this.#lines.linePos((isNode(node) && node.range?.[0]) || 0).line,
    });
  }
}
