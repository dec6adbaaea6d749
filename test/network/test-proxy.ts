import { spawn } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import protocol from "minecraft-protocol";
import { jdkTool } from "../../codegen/build/jdk.ts";
import { freePort } from "../support/server.ts";
import { Transcript } from "../support/transcript.ts";

const CHANNEL = "bungeecord:main";
const VERSION = "1.20.1";

export interface Proxy {
  readonly port: number;
  stop(): Promise<void>;
}

/** By the servers' names, their ports. Players join the first. */
type Backends = Record<string, number>;

export function utf(text: string) {
  const bytes = Buffer.from(text);
  return Buffer.concat([short(bytes.length), bytes]);
}

export function short(value: number) {
  return Buffer.from([value >> 8, value & 0xff]);
}

/** The BungeeCord jar in `REALM_TEST_PROXY`, or else one that does as BungeeCord does with `Connect` and `Forward`. */
export async function startProxy(directory: string, backends: Backends): Promise<Proxy> {
  const jar = process.env.REALM_TEST_PROXY;
  const port = await freePort();
  return jar ? startBungeeCord(resolve(jar), directory, port, backends) : new TestProxy(port, backends);
}

export class TestProxy implements Proxy {
  /** What it has been asked to pass on. */
  readonly forwarded: Buffer[] = [];
  private readonly listener;
  private readonly links = new Map<unknown, { server: string; backend }>();
  /** For an empty server, without limit or expiry. */
  private readonly held: { server: string; data: Buffer }[] = [];

  constructor(
    readonly port: number,
    private readonly backends: Backends,
  ) {
    this.listener = protocol.createServer({
      host: "127.0.0.1",
      port,
      version: VERSION,
      "online-mode": false,
      keepAlive: false,
      hideErrors: true,
    });
    this.listener.on("playerJoin", (client) => {
      client.on("packet", (packet, { name }, _buffer, whole) => {
        const backend = this.links.get(client)?.backend;
        if (name !== "custom_payload" || packet.channel !== CHANNEL) backend?.writeRaw(whole);
      });
      client.on("end", () => this.unlink(client));
      this.connect(client, Object.keys(backends)[0]);
    });
  }

  async stop() {
    for (const client of [...this.links.keys()]) this.unlink(client);
    this.listener.close();
  }

  /** The old server is left only once the new one has accepted the login. */
  private connect(client, server: string) {
    if (!(server in this.backends) || this.links.get(client)?.server === server) return;
    const backend = protocol.createClient({
      host: "127.0.0.1",
      port: this.backends[server],
      username: client.username,
      version: VERSION,
      keepAlive: false,
      hideErrors: true,
    });
    backend.on("error", () => {});
    backend.on("end", () => this.links.get(client)?.backend === backend && client.end("The server has gone"));
    backend.on("packet", (packet, { name, state }, _buffer, whole) => {
      if (state === "play" && name === "login") this.link(client, server, backend);
      if (this.links.get(client)?.backend !== backend) return;
      if (name === "custom_payload" && packet.channel === CHANNEL) this.obey(client, packet.data);
      else client.writeRaw(whole);
    });
  }

  private link(client, server: string, backend) {
    this.unlink(client);
    this.links.set(client, { server, backend });
    backend.write("custom_payload", { channel: "minecraft:register", data: Buffer.from(CHANNEL) });
    for (const message of this.held.splice(0)) this.forward(message.server, message.data);
  }

  private unlink(client) {
    const backend = this.links.get(client)?.backend;
    this.links.delete(client);
    backend?.end();
  }

  private obey(client, data: Buffer) {
    let at = 0;
    const readUtf = () => data.toString("utf8", at + 2, (at += 2 + data.readUInt16BE(at)));
    const [subChannel, server] = [readUtf(), readUtf()];
    if (subChannel === "Connect") return this.connect(client, server);
    if (subChannel !== "Forward") throw new Error(`The test proxy does not model ${subChannel}`);
    this.forwarded.push(data.subarray(at));
    this.forward(server, data.subarray(at));
  }

  private forward(server: string, data: Buffer) {
    const carrier = [...this.links.values()].find((link) => link.server === server);
    if (carrier !== undefined) carrier.backend.write("custom_payload", { channel: CHANNEL, data });
    else if (server in this.backends) this.held.push({ server, data });
  }
}

async function startBungeeCord(jar: string, directory: string, port: number, backends: Backends): Promise<Proxy> {
  const servers = Object.entries(backends).map(([name, at]) => [
    name,
    { address: `127.0.0.1:${at}`, motd: name, restricted: false },
  ]);
  const listener = {
    host: `127.0.0.1:${port}`,
    priorities: [servers[0][0]],
    force_default_server: true,
    forced_hosts: {},
  };
  const config = {
    online_mode: false,
    ip_forward: false,
    connection_throttle: -1,
    listeners: [listener],
    servers: Object.fromEntries(servers),
  };
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, "config.yml"), JSON.stringify(config));
  // Or it would download its optional commands.
  writeFileSync(join(directory, "modules.yml"), "version: 2\nmodules: []\n");
  const child = spawn(jdkTool("java"), ["-DIReallyKnowWhatIAmDoingISwear=true", "-jar", jar, "--noconsole"], {
    cwd: directory,
  });
  const kill = () => child.kill("SIGKILL");
  process.once("exit", kill);
  const log = new Transcript("BungeeCord");
  createInterface({ input: child.stdout }).on("line", (line) => log.lines.push(line));
  const ended = new Promise((done) => child.once("close", done));
  await log.waitFor("Listening on", { timeoutMs: 60_000 });
  return { port, stop: async () => void (kill(), await ended) };
}
