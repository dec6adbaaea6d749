import { Files, InvalidPathException, Path } from "java:java.nio.file";
import { message, type Phrase } from "../../core/messages/message.ts";
import { sizeText } from "../../core/templates/byte-size.ts";
import { Fault, shown } from "../../core/templates/fault.ts";
import { CHUNK_FOLDER, type Layout, layoutOf, whyNoTerrain } from "../../core/templates/layout.ts";
import { fileNameOf } from "../../core/templates/paths.ts";
import type { ImportRules, LevelInfo, TemplateReport, TemplateSummary, Verdict } from "../../core/templates/ports.ts";
import { chunkOf, ChunkReach } from "../../core/templates/reach.ts";
import { versionOf } from "../../core/templates/version.ts";
import { GZIP, unpack } from "../anvil/compression.ts";
import { CHUNK_LIMIT, regionOf } from "../anvil/region-file.ts";
import { createWhole, nameOf, reasonOf, sizeOfTree } from "../folders.ts";
import { LevelDat } from "../level-dat.ts";
import { listFolder, plainAttributes } from "../sources/folder-source.ts";
import { copySource, type SourceFile, Unreadable } from "../sources/source-file.ts";
import { listZip } from "../sources/zip-source.ts";
import { RegionImport } from "./region-import.ts";

const SAVED_DATA = /^(DIM-?1\/)?data\/.*\.dat$/;

/** Makes a realm's starting folder from any world folder or zip. The bytes that are checked are those that are written. */
export class WorldImport {
  private bytes: number | undefined;
  private level: LevelInfo | undefined;
  private readonly warnings: Phrase[] = [];

  constructor(
    private readonly source: Path,
    private readonly rules: ImportRules,
    private readonly serverDataVersion: number,
  ) {}

  /** `target` is made only if the world passes. */
  into(target: Path): TemplateReport {
    let verdict: Verdict;
    try {
      verdict = { kind: "usable", summary: createWhole(target, (staging) => this.write(staging)) };
    } catch (error) {
      const fault = error instanceof Fault ? error : new Fault("fault.not-written", { reason: reasonOf(error) });
      verdict = {
        kind: fault === error && !(error instanceof Unreadable) ? "refused" : "failed",
        reason: fault.reason,
      };
    }
    return { bytes: this.bytes, level: this.level, verdict };
  }

  private write(target: Path): TemplateSummary {
    const { source, rules } = this;
    const isFolder = plainAttributes(source, nameOf(source)).isDirectory();
    const listed: readonly SourceFile[] = isFolder
      ? listFolder(source, rules.maxFiles)
      : listZip(source, rules.maxFiles);
    const layout = layoutOf(listed);
    const level = this.importLevel(layout, target);

    const { spawn } = level;
    const reach = new ChunkReach(spawn.x, spawn.z, rules.reach);
    const regions = new RegionImport(layout.files, target, reach, this.serverDataVersion);
    for (const [path, file] of layout.files) {
      const region = regionOf(fileNameOf(path));
      // External chunks go with their region. What Paper once kept beside a region is copied as it is.
      if (!CHUNK_FOLDER.test(path) || path.endsWith(".nbt")) this.importFile(path, file, target);
      else if (region !== undefined) regions.add(path, file, region);
    }

    const at = { x: `${spawn.x}`, z: `${spawn.z}` };
    if (regions.chunks === 0) throw whyNoTerrain(listed);
    if (regions.kept.length === 0) throw new Fault("fault.out-of-reach", { ...at, reach: `${rules.reach}` });
    if (!regions.kept.some(({ x, z }) => x === chunkOf(spawn.x) && z === chunkOf(spawn.z))) {
      this.warnings.push(message("template.spawn-in-void", at));
    }
    if (regions.misplaced > 0) this.warnings.push(message("template.misplaced", { count: `${regions.misplaced}` }));
    return {
      ...level,
      environment: layout.environment,
      chunks: regions.chunks,
      keptChunks: regions.kept.length,
      keptBytes: sizeOfTree(target),
      warnings: this.warnings,
    };
  }

  private importLevel({ level: file, files }: Layout<SourceFile>, target: Path): LevelInfo {
    const bytes = [...files.values()].reduce((sum, { size }) => sum + size, file.size);
    this.bytes = bytes;
    const levelDat = new LevelDat(file);
    const level = levelDat.info;
    this.level = level;
    if (level.dataVersion > this.serverDataVersion) {
      throw new Fault("fault.newer", { version: versionOf(level), supported: `${this.serverDataVersion}` });
    }
    if (bytes > this.rules.maxBytes) {
      throw new Fault("fault.too-large", { size: sizeText(bytes), limit: sizeText(this.rules.maxBytes) });
    }
    if (/_old$/i.test(file.path)) this.warnings.push(message("template.old-level"));
    levelDat.writeForRealm(target.resolve("level.dat"));
    return level;
  }

  private importFile(path: string, file: SourceFile, target: Path): void {
    let copy: Path;
    try {
      copy = target.resolve(path);
    } catch (error) {
      if (!(error instanceof InvalidPathException)) throw error;
      // This server could not open it under that name either, so it is nothing that the game reads.
      if (this.warnings.length < 3) this.warnings.push(message("template.left-out", { file: shown(path) }));
      return;
    }
    copySource(file, copy);
    if (SAVED_DATA.test(path) && file.size <= CHUNK_LIMIT) requireWholeIfGzip(copy, file.path);
  }
}

/** Mods keep other formats under the same ending. */
function requireWholeIfGzip(copy: Path, path: string): void {
  const bytes = Files.readAllBytes(copy);
  if (bytes.length < 2 || bytes[0] !== 0x1f || (bytes[1] & 0xff) !== 0x8b) return;
  const { kind } = unpack(GZIP, bytes, CHUNK_LIMIT);
  if (kind === "unfinished") throw new Fault("fault.cut-off", { file: shown(path) });
  if (kind === "corrupt") throw new Fault("fault.corrupt", { file: shown(path) });
}
