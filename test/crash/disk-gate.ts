import { spawnSync } from "node:child_process";
import { createServer, type Socket } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { TestContext } from "vitest";
import { run } from "../model/support.ts";

/** Without Linux and a C compiler the test is skipped, or fails under `REALM_REQUIRE_ALL=1`. */
export function requireGate(context: TestContext) {
  if (process.platform === "linux" && spawnSync("cc", ["--version"]).status === 0) return;
  const reason = "The disk gate needs Linux and a C compiler, cc";
  if (process.env.REALM_REQUIRE_ALL === "1") throw new Error(reason);
  context.skip(reason);
}

/** A system call that would change a realm's folder or the database. */
export interface DiskCall {
  /** The first 15 characters of its name. */
  readonly thread: string;
  readonly call: "create" | "write" | "mkdir" | "rename" | "remove";
  /** From the server's folder. */
  readonly path: string;
}

export type Verdict = "allow" | "full" | "hold";

/** The test's end of disk-gate.c. */
export class DiskGate {
  decide: (call: DiskCall) => Verdict = () => "allow";
  private readonly listener = createServer((line) => this.answer(line));
  private readonly lines = new Set<Socket>();
  private readonly environment: Record<string, string>;

  constructor(directory: string) {
    const library = join(directory, "disk-gate.so");
    run("cc", "-shared", "-fPIC", "-U_FORTIFY_SOURCE", "-o", library, join(import.meta.dirname, "disk-gate.c"), "-ldl");
    this.environment = { LD_PRELOAD: library, DISK_GATE_SOCKET: join(directory, "gate") };
    this.listener.listen(this.environment.DISK_GATE_SOCKET);
  }

  /** The processes that `start` spawns go through the gate. */
  async around<T>(start: () => Promise<T>) {
    Object.assign(process.env, this.environment);
    try {
      return await start();
    } finally {
      for (const name of Object.keys(this.environment)) Reflect.deleteProperty(process.env, name);
    }
  }

  close() {
    for (const line of this.lines) line.destroy();
    this.listener.close();
  }

  private answer(line: Socket) {
    this.lines.add(line);
    line.on("close", () => this.lines.delete(line));
    const requests = createInterface({ input: line });
    // A kill cuts the line.
    requests.on("error", () => line.destroy());
    requests.once("line", (request) => {
      const [thread, call, path] = request.split("\t");
      const verdict = this.decide({ thread, call, path: path.replace(/^.*\/(?=realms[/.])/, "") } as DiskCall);
      if (verdict !== "hold") line.end(verdict === "allow" ? "y" : "n");
    });
  }
}
