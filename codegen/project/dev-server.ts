import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { jdkTool, jvmEnvironment } from "../build/jdk.ts";
import { writeFileAtomically } from "../model/atomic-file.ts";
import { packageRoot } from "../paths.ts";

export interface DevServerOptions {
  readonly directory: string;
  readonly port: number;
  /** A real server's jar. Without one it is the sandbox, with this API. */
  readonly jar: string | undefined;
  readonly api: string;
}

/** A server whose console is shared between the developer and `realmc dev`. */
export class DevServer {
  /** Its exit status. */
  readonly ended: Promise<number>;
  private readonly child: ChildProcess;

  constructor(private readonly options: DevServerOptions) {
    const { directory, port, jar, api } = options;
    const sandbox = [
      join(packageRoot(), "bin", "realmc.js"),
      "sandbox",
      "--dir",
      directory,
      "--port",
      `${port}`,
      "--api",
      api,
    ];
    const [program, args] =
      jar === undefined
        ? [process.execPath, sandbox]
        : [jdkTool("java"), ["-jar", jar, "--port", `${port}`, "--nogui"]];
    const properties = join(directory, "server.properties");
    if (jar !== undefined && !existsSync(properties)) writeFileSync(properties, "server-ip=127.0.0.1\n");
    this.child = spawn(program, args, { cwd: directory, env: jvmEnvironment(), stdio: ["pipe", "inherit", "inherit"] });
    // It may end at any moment, which `ended` tells.
    this.child.stdin!.on("error", () => {});
    const typed = createInterface({ input: process.stdin }).on("line", (line) => this.type(line));
    const stop = (): void => this.type("stop");
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, stop);
    this.ended = once(this.child, "exit").then(([status]) => {
      typed.close();
      process.stdin.destroy();
      return this.explain(status ?? 1);
    });
  }

  /** The jar in use stays as it is, since the server reads classes from it until the reload. */
  reloadWith(fileName: string, bytes: Uint8Array): void {
    const updates = join(this.options.directory, "plugins", "update");
    mkdirSync(updates, { recursive: true });
    writeFileAtomically(join(updates, fileName), bytes);
    this.type("reload confirm");
  }

  private type(line: string): void {
    this.child.stdin!.write(`${line}\n`);
  }

  private explain(status: number): number {
    const eula = join(this.options.directory, "eula.txt");
    if (this.options.jar === undefined || !existsSync(eula) || /^eula=true\s*$/im.test(readFileSync(eula, "utf8")))
      return status;
    console.error(
      `realmc: The server starts only once you have accepted Mojang's EULA. Read ${eula}, and edit it if you agree.`,
    );
    return 1;
  }
}
