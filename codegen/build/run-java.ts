import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { jdkTool, jvmEnvironment } from "./jdk.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs a JVM on this process's standard streams, outlives it whatever signal comes, and returns its exit status. */
export async function runJava(args: readonly string[], directory?: string): Promise<number> {
  const java = spawn(jdkTool("java"), args, { cwd: directory, env: jvmEnvironment(), stdio: "inherit" });
  const forward = (signal: NodeJS.Signals): void => {
    // On Windows the console's Ctrl+C reaches it directly, and `kill` would skip its shutdown hooks.
    if (process.platform !== "win32") java.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, forward);
  try {
    const [status, signal] = (await once(java, "exit")) as [number, null] | [null, NodeJS.Signals];
    return signal === null ? status : 128 + constants.signals[signal];
  } finally {
    for (const signal of SIGNALS) process.off(signal, forward);
  }
}
