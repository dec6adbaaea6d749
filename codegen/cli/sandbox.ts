import { resolve } from "node:path";
import { requireFile } from "../build/files.ts";
import { runSandbox } from "../sandbox/index.ts";

export interface SandboxFlags {
  readonly dir: string;
  readonly port: number;
  readonly api: string;
  readonly apiJar?: string;
  readonly plugin?: readonly string[];
}

export function sandbox({ dir, port, api, apiJar, plugin = [] }: SandboxFlags): Promise<number> {
  return runSandbox({
    directory: resolve(dir),
    port,
    api,
    apiJar: apiJar === undefined ? undefined : requireFile(apiJar),
    plugins: plugin.map(requireFile),
  });
}
