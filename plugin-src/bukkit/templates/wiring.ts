import type { TemplatesPorts } from "../../core/templates/ports.ts";
import { DiskTemplates } from "../../storage/templates/disk-templates.ts";
import type { Host } from "../host.ts";

const READING_THREADS = 2;

export function templatesPorts({ server, mainThread, fileWorkers, dataFolder }: Host): TemplatesPorts {
  const folders = {
    templates: dataFolder.resolve("templates"),
    copies: dataFolder.resolve(".trimmed-templates"),
    worldContainer: server.getWorldContainer().toPath(),
  };
  const readers = mainThread.workers("templates", READING_THREADS);
  return new DiskTemplates(fileWorkers, readers, folders, server.getUnsafe().getDataVersion());
}
