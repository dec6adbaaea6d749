import { type Client, createClient } from "minecraft-protocol";
import { Transcript } from "../../test/support/transcript.ts";

/** A client that stands still and reads chat. A hundred full clients would take the processor from the server. */
export class Extra {
  readonly chat: Transcript;
  readonly placed: Promise<void>;
  private readonly client: Client;

  constructor(
    port: number,
    readonly name: string,
  ) {
    const client = createClient({ host: "127.0.0.1", port, username: name, version: "1.20.1", auth: "offline" });
    this.client = client;
    this.chat = new Transcript(`${name}'s chat`);
    client.on("system_chat", ({ content }) => void this.chat.lines.push(content));
    client.on("position", ({ teleportId }) => client.write("teleport_confirm", { teleportId }));
    client.on("error", (error) => this.chat.end(error.message));
    this.placed = new Promise((resolve) => client.once("position", () => resolve()));
  }

  async command(line: string, reply: string): Promise<void> {
    const from = this.chat.lines.length;
    this.client.chat(line);
    await this.chat.waitFor(reply, { from, timeoutMs: 600_000 });
  }

  quit(): void {
    this.client.end();
  }
}

export async function joinCrowd(port: number, names: readonly string[]): Promise<Extra[]> {
  const crowd: Extra[] = [];
  for (const name of names) {
    const extra = new Extra(port, name);
    await extra.placed;
    crowd.push(extra);
  }
  return crowd;
}
