import { readFileSync } from "node:fs";
import { decodeModel } from "@yunlu/core";

export const cardOf = (url) => decodeModel(readFileSync(url)).card;

/** The data on a model's card that the list does not have under the same name and terms. */
export const dataOutside = (allowed, url) =>
  cardOf(url).trainedOn.filter(
    ({ name, terms }) => !allowed.some((open) => open.name === name && open.terms === terms),
  );
