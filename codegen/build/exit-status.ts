import { CommanderError } from "commander";
import { isUserError } from "./user-error.ts";
import { packageVersion } from "./version.ts";

const USAGE_ERROR = 2;
const INTERNAL_ERROR = 70;

/** Runs a command, explains any failure on standard error, and returns the exit status. */
export async function exitStatusOf(command: () => number | Promise<number>): Promise<number> {
  try {
    return await command();
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : USAGE_ERROR;
    const isSystemError = error instanceof Error && "syscall" in error;
    if (isUserError(error) || isSystemError) {
      console.error(`realmc: ${error.message}`);
      return 1;
    }
    console.error(`realmc ${packageVersion()} failed. This is a bug in realmc, not in your code. Please report it:`);
    console.error(error instanceof Error ? error.stack : error);
    return INTERNAL_ERROR;
  }
}
