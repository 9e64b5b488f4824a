// Imported only when a user brings a model file, since the check of its card loads the schema library.
export { decodeModel } from "@yunlu/core";
