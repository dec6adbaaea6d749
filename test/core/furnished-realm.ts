import { worldNameOf } from "../../plugin-src/core/realm/realm.ts";
import { FakeServer, REALM_1 } from "./fake-server.ts";

/** realm.yml is read back only with real ids. */
export const [ALICE, BOB, CAROL, DAVE] = ["a", "b", "c", "d"].map(
  (digit) => `${digit.repeat(8)}-0000-4000-8000-${digit.repeat(12)}`,
);
export const FOLDER = worldNameOf(REALM_1);
export const ARRIVAL = { x: 3, y: 70, z: -4, yaw: 90, pitch: -10 };

/** Alice's realm has all that a realm can have, and a castle. Bob is its operator, Carol a member and Dave banned. */
export async function furnishedServer() {
  const server = new FakeServer();
  server.online.clear();
  server.start();
  for (const [name, id] of Object.entries({ Alice: ALICE, Bob: BOB, Carol: CAROL, Dave: DAVE }))
    await server.join(id, name);
  server.features.ownership.places[ALICE] = ARRIVAL;
  await script(
    server,
    ALICE,
    "create island",
    "invite Bob",
    "invite Carol",
    "ban Dave",
    "allow visitor drop",
    "public",
  );
  for (const id of [BOB, CAROL]) await server.type(id, "accept");
  await script(server, ALICE, "promote Bob", "rename Keep", "describe Old stones", "icon diamond", "setspawn");
  await setLevel(server, 2);
  await server.realms.services.cache.use(REALM_1, async (realm) => {
    await server.store.setSetting(REALM_1, "difficulty", "hard");
    realm.settings.set("difficulty", "hard");
  });
  server.features.ownership.builds.set(FOLDER, "castle");
  return server;
}

/** Gives the reply to the last line. */
export async function script(server: FakeServer, player: string, ...lines: string[]) {
  let reply = "";
  for (const line of lines) reply = await server.type(player, line);
  return reply;
}

export function setLevel(server: FakeServer, level: number) {
  return server.realms.services.cache.use(REALM_1, async (realm) => {
    await server.store.setLevel(REALM_1, level);
    realm.level = level;
  });
}

/** All that the database and the disk have of a realm, but for what its last load noted. */
export function everythingOf(server: FakeServer, id = REALM_1) {
  const record = server.records.find((realm) => realm.id === id);
  if (record === undefined) return undefined;
  const { notes, builds } = server.features.ownership;
  const rows = (table) =>
    table.filter(({ realmId }) => realmId === id).toSorted((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
  return structuredClone({
    record: { ...record, lastActiveAt: 0 },
    roles: rows(server.people.roles),
    rights: rows(server.people.rights),
    settings: rows(server.store.settings).filter(({ name }) => name !== "template"),
    note: notes.get(worldNameOf(id))?.replace(/^ +"template":.*\n/m, ""),
    build: builds.get(worldNameOf(id)),
  });
}
