import { type GameRule, type RuleForm, ruleValueOf } from "./game-rules.ts";
import type { WorldControls } from "./ports.ts";

/** Every version has it under this name, and a change of it tells no client. */
const PROBE = "MAX_ENTITY_CRAMMING";

/** This server's game rules, in the words of settings. */
export class ServerRules {
  private shared: boolean | undefined;

  constructor(private readonly controls: WorldControls) {}

  /** Whether all worlds have one set of rules, one difficulty, one time and one weather, as on Arclight 1.16.5. */
  get areShared(): boolean {
    return this.shared === true;
  }

  /** Finds out about `areShared`, once. Whatever it changes is changed back before the server goes on. */
  probe(world: string): void {
    if (this.shared !== undefined) return;
    const { controls } = this;
    const main = controls.worldNames()[0];
    const before = controls.gameRule(world, PROBE);
    const inMain = controls.gameRule(main, PROBE);
    controls.setGameRule(world, PROBE, inMain === 24 ? 25 : 24);
    this.shared = controls.gameRule(main, PROBE) !== inMain;
    controls.setGameRule(world, PROBE, before);
  }

  has(rule: GameRule): boolean {
    return this.formOf(rule) !== undefined;
  }

  isOn(world: string, rule: GameRule): boolean {
    const form = this.formOf(rule);
    return form !== undefined && this.controls.gameRule(world, form.name) !== form.off;
  }

  digitsOf(world: string, rule: GameRule): string {
    const form = this.formOf(rule);
    return form === undefined ? "" : `${this.controls.gameRule(world, form.name)}`;
  }

  /** It does nothing if the server lacks the rule. */
  set(world: string, rule: GameRule, value: string): void {
    const form = this.formOf(rule);
    if (form === undefined) return;
    const wanted = ruleValueOf(form, value);
    if (this.controls.gameRule(world, form.name) !== wanted) this.controls.setGameRule(world, form.name, wanted);
  }

  private formOf(rule: GameRule): RuleForm | undefined {
    return rule.find(({ name }) => this.controls.hasGameRule(name));
  }
}
