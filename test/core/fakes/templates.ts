import type { ImportRules, TemplateReport, TemplatesPorts, Verdict } from "../../../plugin-src/core/templates/ports.ts";
import type { FakeServer } from "../fake-server.ts";

const LEVEL = { dataVersion: 3463, versionName: "1.20", spawn: { x: 8, y: 64, z: 8 }, seed: 7n };

/** The templates are `server.templates`. */
export class FakeTemplates implements TemplatesPorts {
  /** Change a template's to change the template. */
  readonly stamps = new Map<string, string>();
  readonly verdicts = new Map<string, Verdict>();
  /** The trimmed copies on disk, each with the stamp that it was made at. */
  readonly copies = new Map<number, string>();
  readonly readings: { fileName: string; rules: ImportRules }[] = [];
  /** By realm: the stamp of the copy that it was made from. */
  readonly sources = new Map<string, string>();
  duringReading: (() => unknown) | undefined;

  constructor(private readonly server: FakeServer) {}

  async entries() {
    return this.server.templates.map((fileName) => ({ fileName, isFolder: !fileName.includes(".") }));
  }

  async stamp(fileName: string) {
    return this.stamps.get(fileName) ?? "first";
  }

  async prepare(fileName: string, rules: ImportRules, copyId: number): Promise<TemplateReport> {
    this.readings.push({ fileName, rules });
    const stamp = await this.stamp(fileName);
    await this.duringReading?.();
    const summary = {
      ...LEVEL,
      environment: "normal" as const,
      chunks: 650,
      keptChunks: 81,
      keptBytes: 4096,
      warnings: [],
    };
    const verdict = this.verdicts.get(fileName) ?? { kind: "usable", summary };
    if (verdict.kind === "usable") this.copies.set(copyId, stamp);
    return { bytes: 6_400_000, level: LEVEL, verdict };
  }

  copy(copyId: number, _bytes: number, realmId: string) {
    return this.server.step("copy", () => {
      const stamp = this.copies.get(copyId);
      if (stamp === undefined) return false;
      this.server.folders.add(realmId);
      this.sources.set(realmId, stamp);
      return true;
    });
  }

  async discard(copyId: number) {
    this.copies.delete(copyId);
  }

  async sweep() {
    this.copies.clear();
  }
}
