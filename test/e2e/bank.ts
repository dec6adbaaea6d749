import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../../codegen/build/files.ts";
import { javaEnvironment, stubsJar } from "../../codegen/build/java-environment.ts";
import { javac } from "../../codegen/build/jdk.ts";
import { writePluginJar } from "../build/plugin-files.ts";
import type { TestClient } from "../support/client.ts";
import type { TestServer } from "../support/server.ts";

const PLUGIN_YML = '{ name: Vault, version: "1", main: bank.Bank, api-version: "1.16", commands: { bank: {} } }';
const OPENING_BALANCE = 1000;

/** The stand-in for Vault and an economy. */
export function buildBank(directory: string): string {
  const classes = join(directory, "bank-classes");
  javac({
    files: listFiles(join(import.meta.dirname, "vault"), ".java"),
    outputDirectory: classes,
    classPath: [stubsJar(javaEnvironment())],
  });
  return writePluginJar(join(directory, "Vault.jar"), PLUGIN_YML, classes);
}

export function balanceOf(server: TestServer, client: TestClient): number {
  const account = join(server.directory, "plugins", "Vault", client.bot.player.uuid);
  return existsSync(account) ? Number(readFileSync(account, "utf8")) : OPENING_BALANCE;
}

/** In the last three modes the money moves all the same. */
export async function setBankMode(server: TestServer, mode: "accept" | "refuse" | "throw" | "null" | "hang") {
  await server.command(`bank mode ${mode}`, "The bank is ready");
}

/** Makes the plugin's database refuse one kind of statement, such as `UPDATE OF level ON charmingrealm_realms`. */
export async function plantFault(server: TestServer, name: string, statement: string) {
  const trigger = `CREATE TRIGGER ${name} BEFORE ${statement} BEGIN SELECT RAISE(ABORT, 'disk I/O error'); END`;
  await server.command(`bank sql ${trigger}`, "The bank is ready");
}

export async function removeFault(server: TestServer, name: string) {
  await server.command(`bank sql DROP TRIGGER ${name}`, "The bank is ready");
}
