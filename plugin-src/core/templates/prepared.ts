import { message } from "../messages/message.ts";
import type { Log } from "../ports.ts";
import type { ImportRules, TemplateReport, TemplatesPorts } from "./ports.ts";

/** A template that is being uploaded changes during every reading, so there is an end to trying. */
const READINGS = 2;

/** One reading of a template, and the trimmed copy that it made if the template passed. */
export interface Prepared {
  readonly key: string;
  readonly copyId: number;
  readonly report: TemplateReport;
  /** The copies that are being made from it. */
  readonly uses: Set<Promise<boolean>>;
}

/** Reads each template once for as long as it and the rules stay the same, however many ask. */
export class PreparedTemplates {
  private readonly latest = new Map<string, Prepared>();
  private readonly refreshing = new Map<string, Promise<Prepared>>();
  private lastCopyId = 0;

  constructor(
    private readonly files: TemplatesPorts,
    private readonly log: Log,
  ) {}

  current(fileName: string, rules: ImportRules): Promise<Prepared> {
    const running = this.refreshing.get(fileName);
    if (running !== undefined) return running;
    const started = this.refresh(fileName, rules).finally(() => this.refreshing.delete(fileName));
    this.refreshing.set(fileName, started);
    return started;
  }

  /** False if someone has deleted from the trimmed copy. The next `current` then reads the template again. */
  async copy(fileName: string, prepared: Prepared, bytes: number, realmId: string): Promise<boolean> {
    const use = this.files.copy(prepared.copyId, bytes, realmId);
    prepared.uses.add(use);
    const isCopied = await use.finally(() => prepared.uses.delete(use));
    if (!isCopied && this.latest.get(fileName) === prepared) void this.forget(fileName);
    return isCopied;
  }

  /** Frees the disk of the templates that have been taken away. */
  keepOnly(fileNames: readonly string[]): void {
    for (const fileName of [...this.latest.keys()]) if (!fileNames.includes(fileName)) void this.forget(fileName);
  }

  private async refresh(fileName: string, rules: ImportRules): Promise<Prepared> {
    let key = await this.keyOf(fileName, rules);
    const known = this.latest.get(fileName);
    if (known !== undefined && known.key === key && known.report.verdict.kind !== "failed") return known;

    for (let reading = 1; ; reading++) {
      await this.forget(fileName);
      const copyId = ++this.lastCopyId;
      let report = await this.files.prepare(fileName, rules, copyId);
      const before = key;
      key = await this.keyOf(fileName, rules);
      // Each file was sound when it was read, but together they may be of two different worlds.
      if (key !== before) report = { ...report, verdict: { kind: "failed", reason: message("fault.changing") } };
      const prepared: Prepared = { key, copyId, report, uses: new Set() };
      this.latest.set(fileName, prepared);
      if (key === before || reading === READINGS) return prepared;
    }
  }

  private async keyOf(fileName: string, rules: ImportRules): Promise<string> {
    return `${rules.maxBytes} ${rules.maxFiles} ${rules.reach} ${await this.files.stamp(fileName, rules)}`;
  }

  private async forget(fileName: string): Promise<void> {
    const prepared = this.latest.get(fileName);
    if (prepared === undefined) return;
    this.latest.delete(fileName);
    await Promise.allSettled([...prepared.uses]);
    try {
      await this.files.discard(prepared.copyId);
    } catch (error) {
      this.log.error(`Could not remove an old copy of the template ${fileName}; the next start will`, error);
    }
  }
}
