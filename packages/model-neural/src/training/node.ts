interface Builtins {
  crypto: typeof import("node:crypto");
  "fs/promises": typeof import("node:fs/promises");
  worker_threads: typeof import("node:worker_threads");
}

/** Imports a part of Node by a name that bundlers cannot follow, so that a browser build of inference stays clean. */
export function builtin<Name extends keyof Builtins>(name: Name): Promise<Builtins[Name]> {
  const specifier = `node:${name}`;
  return import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
}
