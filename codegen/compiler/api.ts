import type { ClassModel } from "../model/java-class.ts";

/** The Java classes that `java:` imports reach. */
export interface JavaEnvironment {
  readonly model: ClassModel;
  /** Holds one `<package>.d.ts` for each Java package. */
  readonly typingsDirectory: string;
  /** The server tables, such as `spigot-1.16.5`, on which the result must link. */
  readonly targets: readonly string[];
}

export interface CompileOptions {
  /** Absolute paths. Their imports are followed. */
  readonly entries: readonly string[];
  /** Folders below this one become Java packages below `javaPackage`. */
  readonly rootDirectory: string;
  readonly javaPackage: string;
  /** A program gets a `main` method. A plugin's modules are evaluated when the server loads its `JavaPlugin` class. */
  readonly kind: "program" | "plugin";
  /** Called only when the program has a `java:` import. */
  readonly java: () => JavaEnvironment;
}

export interface JavaSource {
  /** Relative to the source root, with forward slashes. */
  readonly path: string;
  readonly text: string;
  /** The TypeScript file's base name, unless the class has no single origin. */
  readonly sourceFile?: string;
  /** `sourceLines[n - 1]` is the TypeScript line behind Java line `n`, or 0. */
  readonly sourceLines: readonly number[];
}

export interface Diagnostic {
  readonly code: string;
  readonly message: string;
  readonly suggestion?: string;
  readonly file: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  readonly length: number;
  readonly lineText: string;
}

export interface CompileResult {
  /** Any diagnostic means that there are no files. */
  readonly diagnostics: readonly Diagnostic[];
  readonly files: readonly JavaSource[];
  /** The class with `main`, or the one that extends `JavaPlugin`. */
  readonly mainClass?: string;
}
