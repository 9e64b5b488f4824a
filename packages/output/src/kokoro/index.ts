export { fitUnits, joinUnits } from "./inputs.ts";
export { kokoroUnits, type Unit } from "./units.ts";
