import { type Sql, text } from "./sql.ts";

/** The type of database that this one was copied to, which has had every change since. */
export const MOVED_TO = "moved-to";
/** Signs the messages between servers. */
export const SECRET = "secret";

export function factOf(sql: Sql, name: string): string | undefined {
  return sql.query("SELECT fact FROM charmingrealm_facts WHERE id = ?", (row) => text(row, "fact"), name).at(0);
}

export function addFact(sql: Sql, name: string, fact: string): void {
  sql.insert("charmingrealm_facts", { id: name, fact });
}
