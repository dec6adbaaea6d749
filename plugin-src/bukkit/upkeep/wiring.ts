import type { UpkeepPorts } from "../../core/upkeep/ports.ts";
import { DiskArchives } from "../../storage/backups/disk-archives.ts";
import { SqlBackupDates } from "../../storage/backups/sql-backup-dates.ts";
import type { Host } from "../host.ts";

export function upkeepPorts({ server, database, dataFolder, fileWorkers }: Host): UpkeepPorts {
  const worldContainer = server.getWorldContainer().toPath();
  const dataVersion = server.getUnsafe().getDataVersion();
  return {
    archives: new DiskArchives(fileWorkers, dataFolder.resolve("backups"), worldContainer, dataVersion),
    dates: new SqlBackupDates(database),
  };
}
