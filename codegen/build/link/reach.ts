import { Access } from "../../model/access-flags.ts";
import { revisionOfEntry } from "../editions.ts";
import type { Guards } from "./guards.ts";
import { Op } from "./instructions.ts";
import { isVirtual, type Member, type OwnClass, type OwnClasses } from "./own-classes.ts";
import { type Builds, buildsWhere, EVERY_BUILD } from "./server-builds.ts";

/** A method that runs, a class that is loaded, or the name of a class that has instances. */
type Unit = Member | OwnClass | string;

/**
 * The servers on which each piece of code can run. A static or private method runs where it is named, and the other
 * methods of a class wherever it is constructed. What nothing names is the server's or another plugin's to call.
 */
export class Reach {
  private readonly mentions = new Map<Unit, Map<Unit, Builds>>();
  private readonly entered = new Map<Unit, Builds>();

  constructor(classes: OwnClasses, guards: Guards) {
    const named = new Set<Member>();
    for (const own of classes.byName.values()) {
      for (const supertype of own.supertypes) {
        this.mention(own, classes.byName.get(supertype));
        this.mention(own.name, supertype);
      }
      for (const method of own.methods) {
        this.mention(method, own);
        if (method.name === "<init>") this.mention(method, own.name);
        if (method.name === "<clinit>") this.mention(own, method);
        if (isVirtual(method)) this.mention(own.name, method);
        method.instructions.forEach(({ opcode, references, site }, index) => {
          // A named function's value is made once, ahead of any guard. It runs where the field that holds it is read.
          const next = method.instructions.at(index + 1);
          const holder = site && next?.opcode === Op.putstatic ? classes.declaring(next.references[0]) : undefined;
          for (const reference of references) {
            const builds = guards.letThrough(method, index);
            const member = classes.declaring(reference);
            this.mention(method, classes.byName.get(reference.owner), builds);
            if (!member || isVirtual(member) || opcode === Op.putstatic) continue;
            this.mention(holder ?? method, member, builds);
            if (member !== method) named.add(member);
          }
        });
      }
    }
    for (const method of classes.methods) {
      const isHidden = method.name === "<clinit>" || method.access & (Access.private | Access.synthetic);
      if (!isHidden && !isVirtual(method) && !named.has(method)) this.enter(method, loadedOn(method.owner));
    }
  }

  of(unit: Unit): Builds {
    return this.entered.get(unit) ?? 0;
  }

  private mention(from: Unit, to: Unit | undefined, builds = EVERY_BUILD): void {
    if (to === undefined) return;
    const mentioned = this.mentions.get(from) ?? new Map<Unit, Builds>();
    this.mentions.set(from, mentioned.set(to, (mentioned.get(to) ?? 0) | builds));
  }

  private enter(root: Unit, rootBuilds: Builds): void {
    const pending: [Unit, Builds][] = [[root, rootBuilds]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [unit, builds] = next;
      if ((builds & ~this.of(unit)) === 0) continue;
      this.entered.set(unit, this.of(unit) | builds);
      for (const [other, guarded] of this.mentions.get(unit) ?? []) pending.push([other, builds & guarded]);
    }
  }
}

/** The plugin loads a revision's adapter by name, and on that revision alone. */
function loadedOn(className: string): Builds {
  const revision = revisionOfEntry(className);
  return revision === undefined ? EVERY_BUILD : buildsWhere((server) => server.revision === revision);
}
