import { bakerTeacher } from "./baker-teacher.ts";
import { openTeacher } from "./open-teacher.ts";

export const TEACHERS = { open: openTeacher, baker: bakerTeacher };
