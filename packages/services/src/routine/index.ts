export { getRoutine, type Routine, setRoutine } from "./routine.ts";
