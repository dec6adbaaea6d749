import { readFileSync, writeFileSync } from "node:fs";
import { builtPlugin } from "../build/built-plugin.ts";
import { ServerFolder } from "../e2e/realm-server.ts";
import { joinServer, type TestClient } from "../support/client.ts";
import { startServer, type TestServer } from "../support/server.ts";
import { writePlatform } from "./platform.ts";
import { protocolLib } from "./protocollib.ts";
import type { MatrixServer } from "./servers.ts";

/** One server of the matrix with the plugin on it. Alice will own a realm, and Vic will visit it. */
export class Stage {
  readonly folder: ServerFolder;
  server!: TestServer;
  alice!: TestClient;
  vic!: TestClient;

  constructor(
    private readonly kind: MatrixServer,
    directory: string,
  ) {
    this.folder = new ServerFolder(directory);
  }

  async start(): Promise<void> {
    const { api, hasOwnJar, protocolLib: release } = this.kind;
    const plugins = [builtPlugin(hasOwnJar ? api : undefined), ...(release ? [protocolLib(release)] : [])];
    writePlatform(this.folder.template("platform"));
    this.server = await startServer({ directory: this.folder.directory, api, plugins });
    [this.alice, this.vic] = await Promise.all(["Alice", "Vic"].map((name) => joinServer(this.server, name)));
  }

  /** Sets keys that are one level deep and have a name of their own in config.yml. Gives what the reload logged. */
  async configure(values: Record<string, string>): Promise<string> {
    const file = this.folder.file("config.yml");
    let text = readFileSync(file, "utf8");
    for (const [key, value] of Object.entries(values)) {
      const line = new RegExp(`^  ${key}: .*`, "m");
      if (!line.test(text)) throw new Error(`config.yml has no key ${key}.`);
      text = text.replace(line, `  ${key}: ${value}`);
    }
    writeFileSync(file, text);
    const from = this.server.log.lines.length;
    await this.server.command("realm admin reload", "are reloaded");
    return this.server.log.lines.slice(from).join("\n");
  }

  /** Types a command that leads to another world, and waits until the client has that world around it. */
  async travel(client: TestClient, command: string, world: string | RegExp): Promise<void> {
    await client.command(command);
    await client.waitForWorld(world);
  }

  /** Returns once the client has what the server sent until now, and until two ticks from now. */
  async catchUp(client: TestClient): Promise<void> {
    for (let tick = 0; tick < 3; tick++) await client.complete("/realm ");
  }
}
