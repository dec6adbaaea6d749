import type { Feature } from "../feature.ts";
import { listOf, message, type Phrase } from "../messages/message.ts";
import { Problem, Refusal } from "../messages/refusal.ts";
import type { Services } from "../services.ts";
import { closest, didYouMean } from "../spelling.ts";
import { Fault } from "./fault.ts";
import { findTemplate, type TemplateName, templateNames } from "./names.ts";
import type { ImportRules, TemplateReport, TemplateSummary } from "./ports.ts";
import { PreparedTemplates } from "./prepared.ts";

export interface NamedReport {
  readonly name: string;
  readonly report: TemplateReport;
}

/** The worlds that the server's owner has put in `templates`. They may come, change and go while the server runs. */
export class Templates implements Feature {
  private readonly prepared: PreparedTemplates;
  private listed: readonly TemplateName[] = [];

  constructor(private readonly services: Services) {
    this.prepared = new PreparedTemplates(services.ports.templates, services.ports.log);
  }

  /** As last listed, for completion. */
  get knownNames(): string[] {
    return this.listed.map(({ name }) => name);
  }

  async start(): Promise<void> {
    const { templates, log } = this.services.ports;
    await templates.sweep().catch((error) => log.error("Could not remove what the last run left half written", error));
  }

  /** Sorted. Those that cannot be used are among them. */
  async names(): Promise<string[]> {
    return (await this.list()).map(({ name }) => name);
  }

  /** Makes the realm's folder, whole or not at all. A fault in the template, or a full disk, is a `Problem`. */
  async copy(typed: string, realmId: string): Promise<TemplateSummary> {
    const { name, fileName } = await this.find(typed);
    for (let attempt = 0; attempt < 2; attempt++) {
      const prepared = await this.prepared.current(fileName, this.rules());
      const { verdict } = prepared.report;
      if (verdict.kind !== "usable") throw unusable(name, verdict.reason);
      try {
        if (await this.prepared.copy(fileName, prepared, verdict.summary.keptBytes, realmId)) return verdict.summary;
      } catch (error) {
        throw error instanceof Fault ? unusable(name, error.reason) : error;
      }
    }
    throw unusable(name, message("fault.changing"));
  }

  async report(typed: string): Promise<NamedReport> {
    return this.reportOn(await this.find(typed));
  }

  async reports(): Promise<NamedReport[]> {
    const templates = await this.list();
    const reports: NamedReport[] = [];
    // One at a time, so that a player's new realm does not queue behind them all.
    for (const template of templates) reports.push(await this.reportOn(template));
    return reports;
  }

  private async reportOn({ name, fileName }: TemplateName): Promise<NamedReport> {
    return { name, report: (await this.prepared.current(fileName, this.rules())).report };
  }

  private async find(typed: string): Promise<TemplateName> {
    const template = findTemplate(typed, await this.list());
    if (template !== undefined) return template;
    const names = this.knownNames;
    const hint = didYouMean(closest(typed, names));
    throw new Refusal(message("template.unknown", { name: typed, templates: listOf(names), hint }));
  }

  private async list(): Promise<readonly TemplateName[]> {
    this.listed = templateNames(await this.services.ports.templates.entries());
    this.prepared.keepOnly(this.listed.map(({ fileName }) => fileName));
    return this.listed;
  }

  private rules(): ImportRules {
    const { maxBytes, maxFiles, margin } = this.services.configuration.settings.templates;
    return { maxBytes, maxFiles, reach: Math.ceil(this.services.border.largestSize / 2) + margin };
  }
}

function unusable(name: string, reason: Phrase): Problem {
  return new Problem(message("template.unusable", { name, reason }));
}
