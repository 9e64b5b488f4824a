import { writeFileSync } from "node:fs";
import { scriptTableSource } from "./script-table.ts";

writeFileSync(new URL("../src/scan/script-table.generated.ts", import.meta.url), scriptTableSource());
