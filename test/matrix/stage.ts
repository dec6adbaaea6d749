import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";
import { builtPlugin } from "../build/built-plugin.ts";
import { ServerFolder } from "../e2e/realm-server.ts";
import { joinServer, type TestClient } from "../support/client.ts";
import { startServer, type TestServer } from "../support/server.ts";
import { writePlatform } from "./platform.ts";
import { protocolLib } from "./protocollib.ts";
import type { MatrixServer } from "./servers.ts";

const PATIENTLY = { timeout: 30_000, interval: 20 };

/** One server of the matrix with the plugin on it. Alice will own a realm, Vic will visit it, and Ned will own a nether. */
export class Stage {
  readonly folder: ServerFolder;
  server!: TestServer;
  alice!: TestClient;
  vic!: TestClient;
  ned!: TestClient;

  constructor(
    private readonly kind: MatrixServer,
    directory: string,
  ) {
    this.folder = new ServerFolder(directory);
  }

  async start(): Promise<void> {
    const { api, hasOwnJar, claims, protocolLib: release } = this.kind;
    const plugins = [builtPlugin(hasOwnJar ? api : undefined), ...(release ? [protocolLib(release)] : [])];
    writePlatform(this.folder.template("platform"));
    writePlatform(this.folder.template("nether-platform"), "DIM-1");
    const jvmFlags = claims === undefined ? [] : [`-Dsandbox.version=${claims}`];
    this.server = await startServer({ directory: this.folder.directory, api, plugins, jvmFlags });
    await this.server.log.waitFor("Running on ");
    const joined = ["Alice", "Vic", "Ned"].map((name) => joinServer(this.server, name));
    [this.alice, this.vic, this.ned] = await Promise.all(joined);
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

  /** Waits for the client to have that border, and checks that nothing the server sends next replaces it. */
  async expectBorder(client: TestClient, border: object): Promise<void> {
    await expect.poll(() => ({ ...client.border }), PATIENTLY).toMatchObject(border);
    await this.catchUp(client);
    expect({ ...client.border }).toMatchObject(border);
  }

  /** Returns once the client has what the server sent until now, and until two ticks from now. */
  async catchUp(client: TestClient): Promise<void> {
    for (let tick = 0; tick < 3; tick++) await client.complete("/realm ");
  }
}
