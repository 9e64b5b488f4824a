export interface Place {
  file?: string | undefined;
  /** Counted from 1. */
  line?: number | undefined;
}

/** A fault in what the user supplied, as opposed to a bug: its message is all that needs showing. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly reason: string;
  readonly place: Place;

  constructor(reason: string, place: Place = {}) {
    const { file, line } = place;
    const where = file === undefined ? line && `line ${line}` : line ? `${file}:${line}` : file;
    super(where ? `${where}: ${reason}` : reason);
    this.reason = reason;
    this.place = place;
  }
}

/** Runs `action`, and gives any InputError that it throws the parts of `place` that the error lacks. */
export function locate<T>(place: Place, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.reason, { file: error.place.file ?? place.file, line: error.place.line ?? place.line });
  }
}
