import { FakeServer, REALM_1 } from "./fake-server.ts";

export const LEVELS = `
border:
  levels:
    2: { price: [100 money, 5 levels, 16 bell] }
    3: { size: 200, price: free }`;
export const RICH = { money: 250, levels: 12, items: { BELL: 40 } };
export const PAID = { money: 150, levels: 7, items: { BELL: 24 } };

/** A server on which Alice, who can afford level 2 twice over, stands in her realm. */
export async function shop(config = LEVELS) {
  const server = new FakeServer();
  server.settingsFiles.texts["config.yml"] = config;
  server.features.payments.endow("alice", RICH);
  await server.start().type("alice", "create");
  return server;
}

export async function upgrade(server: FakeServer, player = "alice", words = "upgrade") {
  await server.type(player, words);
  return server.type(player, "confirm");
}

export const levelOf = (server: FakeServer) => server.records.find(({ id }) => id === REALM_1)!.level;
