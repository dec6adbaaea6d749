import type { Workers } from "charming-realm/kit";
import { File } from "java:java.io";
import { ByteBuffer } from "java:java.nio";
import { StandardCharsets } from "java:java.nio.charset";
import { Files, type Path, Paths } from "java:java.nio.file";
import { type ResultSet, SQLException } from "java:java.sql";
import type { YamlFile } from "../../core/config/yaml-file.ts";
import { type MySqlSettings, USUAL_PREFIX } from "../../core/database/settings.ts";
import { OLD_PLUGINS, type OldData, type OldFolder, type OldRow } from "../../core/import/ports.ts";
import { worldNameOf } from "../../core/realm/realm.ts";
import type { ImportRules, TemplateReport } from "../../core/templates/ports.ts";
import { children, nameOf } from "../folders.ts";
import { inTransaction } from "../jdbc/connector.ts";
import { MySqlConnector } from "../jdbc/mysql-connector.ts";
import { WorldImport } from "../templates/world-import.ts";
import { readYamlFile } from "../yaml-reader.ts";

const LARGEST_FILE_BYTES = 16 * 1024 * 1024;
/** A world is taken whole, however far its owner has built. */
const WHOLE_WORLD: ImportRules = { maxBytes: Number.MAX_SAFE_INTEGER, maxFiles: 1_000_000, reach: 60_000_000 };
const NO_SUCH_TABLE = 1146;

export class DiskOldData implements OldData {
  constructor(
    private readonly workers: Workers,
    private readonly plugins: Path,
    private readonly worldContainer: Path,
    private readonly serverDataVersion: number,
    readonly isLoaded: (folder: string) => boolean,
  ) {}

  folders(): Promise<OldFolder[]> {
    const { plugins } = this;
    return this.workers.run(() =>
      OLD_PLUGINS.map((plugin): OldFolder => {
        const [config, data] = ["config.yml", "playerdata"].map((name) => plugins.resolve(plugin).resolve(name));
        const files = Files.isDirectory(data) ? children(data).filter((file) => nameOf(file).endsWith(".yml")) : [];
        return {
          config: Files.exists(config) ? readOldFile(config, `${plugin}/config.yml`) : undefined,
          realms: files.map((file) => ({
            yaml: readOldFile(file, `${plugin}/playerdata/${nameOf(file)}`),
            modifiedAt: file.toFile().lastModified(),
          })),
        };
      }),
    );
  }

  rows(database: MySqlSettings): Promise<OldRow[]> {
    return this.workers.run(() => {
      const connector = new MySqlConnector({ type: "mysql", tablePrefix: USUAL_PREFIX, server: "" }, database);
      try {
        return inTransaction(connector, (sql) => sql.query("SELECT * FROM SelfHomeMain_Users", readRow));
      } catch (error) {
        if (error instanceof SQLException && error.getErrorCode() === NO_SUCH_TABLE) return [];
        throw error;
      } finally {
        connector.close();
      }
    });
  }

  userCache(): Promise<string> {
    return this.workers.run(() => {
      // It is in the folder that the server was started in.
      const file = Paths.get("usercache.json");
      return Files.exists(file)
        ? StandardCharsets.UTF_8.decode(ByteBuffer.wrap(Files.readAllBytes(file))).toString()
        : "";
    });
  }

  worldsAmong(folders: readonly string[]): Promise<string[]> {
    const root = this.worldContainer.toFile();
    // Unlike a path, a file takes a name that this system cannot spell.
    const isWorld = (folder: string): boolean =>
      ["level.dat", "level.dat_old"].some((name) => new File(root, `${folder}/${name}`).isFile());
    return this.workers.run(() => folders.filter(isWorld));
  }

  copyWorld(folder: string, realmId: string): Promise<TemplateReport> {
    const { serverDataVersion, worldContainer } = this;
    return this.workers.run(() =>
      new WorldImport(worldContainer.resolve(folder), WHOLE_WORLD, serverDataVersion).into(
        worldContainer.resolve(worldNameOf(realmId)),
      ),
    );
  }
}

function readOldFile(file: Path, name: string): YamlFile {
  return readYamlFile(file, name, LARGEST_FILE_BYTES, ["GBK"]);
}

/** By name, since later columns are missing from older tables. */
function readRow(row: ResultSet): OldRow {
  const columns = row.getMetaData()!;
  const values = new Map<string, string>();
  for (let index = 1; index <= columns.getColumnCount(); index++) {
    const value = row.getString(index);
    if (value !== null) values.set(columns.getColumnLabel(index)!.toLowerCase(), value);
  }
  return values;
}
