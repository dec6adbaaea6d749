import { Features, simpleName } from "../../compiler/analysis/versions/features.ts";
import { Access } from "../../model/access-flags.ts";
import { ancestry, type ClassModel, isInterface, isSubclass, type JavaMethod } from "../../model/index.ts";
import { Guards } from "./guards.ts";
import { classesIn, classReference, type Reference } from "./instructions.ts";
import { explain, type Fault, Linkage } from "./linkage.ts";
import { type Method, type OwnClass, OwnClasses } from "./own-classes.ts";
import { Reach } from "./reach.ts";
import { type Builds, buildsWhere, describeBuilds, EVERY_BUILD, SERVER_BUILDS } from "./server-builds.ts";

const LISTENER = "org/bukkit/event/Listener";
const BRIDGE = "dev/charmingrealm/nms/protocollib/";
const UNDER_GUARD = 'Construct the class only behind `hasClass` from "java:realmc".';

const linkages = new WeakMap<ClassModel, { features: Features; linkage: Linkage }>();

/**
 * Lists what would not link in `classFiles`, on one Minecraft version, on some builds or on all. `packed` names all classes
 * in their jar. A reference that a guard keeps from the servers which lack it is in order.
 */
export function linkProblems(
  classFiles: readonly Uint8Array[],
  packed: ReadonlySet<string>,
  model: ClassModel,
  servers?: string | Builds,
): string[] {
  const claimed =
    typeof servers === "string" ? buildsWhere(({ minecraft }) => minecraft === servers) : (servers ?? EVERY_BUILD);
  if (claimed === 0) throw new Error(`The API table cannot vouch for Minecraft ${servers}.`);
  if (!linkages.has(model)) {
    const features = new Features(model);
    linkages.set(model, { features, linkage: new Linkage(model, features) });
  }
  const { features, linkage } = linkages.get(model)!;
  const classes = new OwnClasses(classFiles);
  return new LinkCheck(classes, new Guards(classes, features), linkage, packed, claimed).run();
}

class LinkCheck {
  private readonly problems = new Map<string, { place: string; subject: string; advice: string; builds: Builds }>();
  private readonly reach: Reach;

  constructor(
    private readonly classes: OwnClasses,
    private readonly guards: Guards,
    private readonly linkage: Linkage,
    private readonly packed: ReadonlySet<string>,
    private readonly claimed: Builds,
  ) {
    this.reach = new Reach(classes, guards);
  }

  run(): string[] {
    for (const own of this.classes.byName.values()) {
      this.checkLoading(own);
      this.checkInstances(own);
      for (const method of own.methods) this.checkCode(own, method);
    }
    return [...this.problems.values()].map(
      ({ place, subject, advice, builds }) => `${place}: ${subject} on ${describeBuilds(builds)}.\n  ${advice}`,
    );
  }

  private checkCode(own: OwnClass, method: Method): void {
    method.instructions.forEach(({ offset, references }, index) => {
      const builds = this.reach.of(method) & this.guards.letThrough(method, index);
      for (const reference of references) {
        for (const [fault, failing] of this.faultsOf(own, reference)) {
          const line = method.lines.findLast(([start]) => start <= offset)?.[1];
          this.report(own, line, explain(reference, fault), builds & failing);
        }
      }
    });
  }

  /** The JVM loads a class's supertypes with it, and the exceptions that it catches when it verifies it. */
  private checkLoading(own: OwnClass): void {
    const builds = this.reach.of(own);
    const caught = own.methods.flatMap(({ handlers }) => handlers.flatMap(({ caught }) => caught ?? []));
    for (const name of [...own.supertypes, ...caught]) this.requireClass(own, classReference(name), builds, "needs");
    own.supertypes.forEach((name, index) => {
      if (this.isPresumed(own, name)) return;
      const failing = buildsWhere((server) => {
        const found = this.linkage.viewOn(server).find(name);
        return found !== undefined && (isInterface(found) !== index > 0 || found.kind === "final");
      });
      const subject = `\`${simpleName(name)}\` cannot be ${index > 0 ? "implemented" : "extended"}`;
      this.report(own, undefined, { subject, advice: "Get by without a subclass of it." }, builds & failing);
    });
  }

  private checkInstances(own: OwnClass): void {
    const builds = this.reach.of(own.name);
    const supertypes = this.classes.foreignSupertypes(own.name).filter((name) => !this.isPresumed(own, name));
    if (supertypes.length === 0) return;
    for (const [index, server] of SERVER_BUILDS.entries()) {
      const view = this.linkage.viewOn(server);
      const here = builds & (1 << index);
      // A server registers none of a listener's handlers if any of its methods names a missing class.
      if (supertypes.some((name) => isSubclass(view, name, LISTENER))) {
        const named = own.methods.flatMap(({ descriptor }) => classesIn(descriptor));
        for (const reference of named) this.requireClass(own, reference, here, "is a listener that names");
      }
      if (own.access & Access.abstract) continue;
      for (const method of this.unimplemented(own, supertypes, view)) {
        const subject = `\`${simpleName(method.owner)}.${method.name}\` is abstract and not implemented`;
        this.report(own, undefined, { subject, advice: "Implement it, or get by without a subclass." }, here);
      }
    }
  }

  private unimplemented(own: OwnClass, supertypes: readonly string[], view: ClassModel): JavaMethod[] {
    const inherited = supertypes.flatMap((name) => ancestry(view, name)).flatMap(({ methods }) => methods);
    const bodies = inherited.filter(({ flags }) => !flags.has("abstract"));
    const supplied = new Set(bodies.map(({ name, descriptor }) => name + descriptor));
    const isOurs = ({ name, descriptor }: JavaMethod): boolean =>
      this.classes.declaring({ owner: own.name, name, descriptor }) !== undefined;
    return inherited.filter((method) => !supplied.has(method.name + method.descriptor) && !isOurs(method));
  }

  private requireClass(own: OwnClass, reference: Reference, builds: Builds, verb: string): void {
    for (const [, failing] of this.faultsOf(own, reference)) {
      const subject = `\`${simpleName(own.name)}\` ${verb} \`${simpleName(reference.owner)}\`, which is missing`;
      this.report(own, undefined, { subject, advice: UNDER_GUARD }, builds & failing);
    }
  }

  private faultsOf(own: OwnClass, reference: Reference): Iterable<[Fault, Builds]> {
    if (!this.classes.byName.has(reference.owner)) {
      return this.isPresumed(own, reference.owner) ? [] : this.linkage.faultsOf(reference);
    }
    if (reference.name === "" || this.classes.declaring(reference)) return [];
    // Inherited from the JDK, a library or the server: it fails where it is in none of them.
    const supertypes = this.classes.foreignSupertypes(reference.owner);
    if (supertypes.some((name) => name !== "java/lang/Object" && this.isPresumed(own, name))) return [];
    const failing = supertypes.map((owner) => {
      const forms = [false, true].map((onInterface) => this.linkage.faultsOf({ ...reference, owner, onInterface }));
      return forms.map((faults) => [...faults.values()].reduce((all, builds) => all | builds, 0));
    });
    return [["is missing", failing.flat().reduce((all, builds) => all & builds, EVERY_BUILD)]];
  }

  /** What javac has checked already: the jar's own classes, the JDK as of Java 8, and ProtocolLib for the bridge. */
  private isPresumed(own: OwnClass, name: string): boolean {
    const isBridged = own.name.startsWith(BRIDGE) && name.startsWith("com/comphenix/");
    return this.packed.has(name) || /^(\[|javax?\/)/.test(name) || isBridged;
  }

  private report(
    own: OwnClass,
    line: number | undefined,
    words: { subject: string; advice: string },
    builds: Builds,
  ): void {
    if ((builds & this.claimed) === 0) return;
    const folder = own.name.slice(0, own.name.lastIndexOf("/") + 1).replace("dev/charmingrealm/", "");
    const place = `${folder}${own.sourceFile}${line === undefined ? "" : `:${line}`}`;
    const known = this.problems.get(place + words.subject)?.builds ?? 0;
    this.problems.set(place + words.subject, { place, ...words, builds: known | (builds & this.claimed) });
  }
}
