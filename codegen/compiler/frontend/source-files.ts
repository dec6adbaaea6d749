import { Project, type FileSystemHost } from "ts-morph";
import { readText } from "../../text-files.ts";

/** The disk as the type checker sees it, which by itself would take every file for UTF-8. */
export class SourceFiles {
  readonly fileSystem: FileSystemHost;
  /** The files with bytes that are not UTF-8. */
  readonly undecodable = new Set<string>();
  /** The file that the parser was last given. */
  latest: { readonly path: string; readonly text: string } | undefined;

  constructor() {
    this.fileSystem = Object.create(new Project().getFileSystem()) as FileSystemHost;
    this.fileSystem.readFileSync = (path) => {
      const { text, isLossy } = readText(path);
      if (isLossy) this.undecodable.add(path);
      this.latest = { path, text };
      return text;
    };
  }
}
