import { afterEach, beforeEach, expect, vi } from "vitest";
import { worldNameOf } from "../../plugin-src/core/realm/realm.ts";
import { FakeServer, REALM_1 } from "../core/fake-server.ts";

export const WORLD = worldNameOf(REALM_1);

/** A fresh server for each test. A test that expects lines in the log takes them out. */
export let server: FakeServer;

export const rules = () => server.realms.services.rules;
export const realm = () => server.realms.services.cache.peek(REALM_1)!;

export function useFakeServer() {
  beforeEach(() => void (server = new FakeServer().start()));
  afterEach(() => {
    vi.useRealTimers();
    expect(server.console).toEqual([]);
  });
}

/** Alice then owns a public realm, and stands in it. */
export async function createRealm() {
  await server.type("alice", "create island");
  await server.type("alice", "public");
  expect(server.online.get("alice")).toBe(REALM_1);
}

export async function restartAndGoHome() {
  await server.restart();
  await server.type("alice", "home");
  expect(server.online.get("alice")).toBe(REALM_1);
}

export async function configure(text: string) {
  expect(await server.configure(text)).toContain("are reloaded");
}

/** What a player is told during the act. */
export function toldDuring(player: string, act: () => unknown) {
  const from = (server.told[player] ??= []).length;
  act();
  return server.told[player].slice(from);
}
