import initSqlJs from "sql.js";
import { USUAL_PREFIX } from "../../plugin-src/core/database/settings.ts";
import { Sql } from "../../plugin-src/storage/sql.ts";

const { Database: Sqlite } = await initSqlJs();

/** SQLite in memory behind as much of JDBC as `Sql` uses, so that the real stores run on Node. */
export class NodeDatabase {
  readonly sqlite = new Sqlite();
  onStatement: (text: string, parameters: unknown[]) => void = () => {};
  private readonly prepared = new Map();

  transaction<T>(server: string, work: (sql: Sql) => T): T {
    const connection = { prepareStatement: (text: string) => this.statementOf(text) };
    this.sqlite.run("BEGIN");
    try {
      const result = work(new Sql(connection as never, { type: "sqlite", tablePrefix: USUAL_PREFIX, server }));
      this.sqlite.run("COMMIT");
      this.onStatement("COMMIT", []);
      return result;
    } catch (error) {
      this.sqlite.run("ROLLBACK");
      throw error;
    }
  }

  rows(text: string) {
    return this.sqlite.exec(text).at(0)?.values ?? [];
  }

  private statementOf(text: string) {
    if (!this.prepared.has(text)) this.prepared.set(text, this.sqlite.prepare(text));
    const statement = this.prepared.get(text);
    const parameters = [];
    const set = (index: number, value: unknown) => void (parameters[index - 1] = value);
    const execute = () => {
      this.onStatement(text, parameters);
      statement.bind(parameters);
      const rows = [];
      while (statement.step()) rows.push(statement.get());
      return rows;
    };
    return {
      setString: set,
      setLong: set,
      setNull: (index: number) => set(index, null),
      executeUpdate: () => (execute(), this.sqlite.getRowsModified()),
      executeQuery: () => resultSetOf(execute(), statement.getColumnNames()),
      close: () => statement.reset(),
    };
  }
}

function resultSetOf(rows: unknown[][], columns: string[]) {
  let at = -1;
  const get = (column: string | number) => {
    const index = typeof column === "number" ? column - 1 : columns.indexOf(column);
    if (index < 0) throw new Error(`There is no column ${column}`);
    return rows[at][index];
  };
  const number = (column) => Number(get(column));
  return {
    next: () => ++at < rows.length,
    getString: (column) => (get(column) === null ? null : String(get(column))),
    getInt: number,
    getLong: number,
    getBoolean: (column) => number(column) !== 0,
  };
}
