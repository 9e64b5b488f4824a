import { writeFileSync } from "node:fs";
import { kernelsModule } from "./compile.ts";

writeFileSync(new URL("../src/kernels.generated.ts", import.meta.url), await kernelsModule());
