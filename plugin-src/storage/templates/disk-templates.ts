import { Workers } from "charming-realm/kit";
import { IOException } from "java:java.io";
import { Files, NoSuchFileException, Path } from "java:java.nio.file";
import { worldNameOf } from "../../core/realm/realm.ts";
import { Fault } from "../../core/templates/fault.ts";
import type { ImportRules, TemplateEntry, TemplateReport, TemplatesPorts } from "../../core/templates/ports.ts";
import { children, copyTree, createWhole, deleteStaged, deleteTree, nameOf, reasonOf, sizeOfTree } from "../folders.ts";
import { stampOf } from "../sources/folder-source.ts";
import { WorldImport } from "./world-import.ts";

export interface TemplateFolders {
  readonly templates: Path;
  /** Where the trimmed copies are kept. */
  readonly copies: Path;
  readonly worldContainer: Path;
}

export class DiskTemplates implements TemplatesPorts {
  /** Reading has workers of its own, since a large template would hold up every realm's files. */
  constructor(
    private readonly workers: Workers,
    private readonly readers: Workers,
    private readonly folders: TemplateFolders,
    private readonly serverDataVersion: number,
  ) {}

  entries(): Promise<TemplateEntry[]> {
    const { templates } = this.folders;
    return this.workers.run(() =>
      (Files.isDirectory(templates) ? children(templates) : []).map((path) => ({
        fileName: nameOf(path),
        isFolder: Files.isDirectory(path),
      })),
    );
  }

  stamp(fileName: string, { maxFiles }: ImportRules): Promise<string> {
    const { templates } = this.folders;
    return this.workers.run(() => templateStamp(templates, fileName, maxFiles));
  }

  prepare(fileName: string, rules: ImportRules, copyId: number): Promise<TemplateReport> {
    const { folders, serverDataVersion } = this;
    const target = this.copyOf(copyId);
    return this.readers.run(() => {
      deleteTree(target);
      return new WorldImport(childNamed(folders.templates, fileName), rules, serverDataVersion).into(target);
    });
  }

  copy(copyId: number, bytes: number, realmId: string): Promise<boolean> {
    const source = this.copyOf(copyId);
    const target = this.folders.worldContainer.resolve(worldNameOf(realmId));
    return this.workers.run(() => copyWhole(source, bytes, target));
  }

  discard(copyId: number): Promise<void> {
    const copy = this.copyOf(copyId);
    return this.workers.run(() => deleteTree(copy));
  }

  sweep(): Promise<void> {
    const { copies, worldContainer } = this.folders;
    return this.workers.run(() => {
      deleteStaged(worldContainer.resolve(worldNameOf("")));
      deleteTree(copies);
    });
  }

  private copyOf(copyId: number): Path {
    return this.folders.copies.resolve(`${copyId}`);
  }
}

/** Found by listing, since in the C locale Java cannot make a path of a Chinese name. */
function childNamed(folder: Path, name: string): Path {
  return (
    (Files.isDirectory(folder) ? children(folder) : []).find((path) => nameOf(path) === name) ?? folder.resolve(name)
  );
}

function templateStamp(templates: Path, fileName: string, maxFiles: number): string {
  try {
    return stampOf(childNamed(templates, fileName), maxFiles);
  } catch (error) {
    // Reading it will meet the same, and say so.
    if (error instanceof Fault) return JSON.stringify(error.reason);
    if (error instanceof IOException) return reasonOf(error);
    throw error;
  }
}

function copyWhole(source: Path, bytes: number, target: Path): boolean {
  try {
    createWhole(target, (staging) => {
      copyTree(source, staging, () => true);
      if (sizeOfTree(staging) !== bytes) throw new NoSuchFileException(source.toString());
    });
    return true;
  } catch (error) {
    if (error instanceof NoSuchFileException) return false;
    throw error instanceof IOException ? new Fault("fault.not-written", { reason: reasonOf(error) }) : error;
  }
}
