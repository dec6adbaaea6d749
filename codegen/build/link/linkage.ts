import { type Features, simpleName } from "../../compiler/analysis/versions/features.ts";
import {
  type ClassModel,
  isInterface,
  type JavaClass,
  modelOfVersion,
  nmsModel,
  resolveMember,
  viewOnServer,
} from "../../model/index.ts";
import type { Reference } from "./instructions.ts";
import { rewritten } from "./rewrites.ts";
import { type Builds, SERVER_BUILDS, type ServerBuild } from "./server-builds.ts";

/** Why a reference does not link. It goes on a sentence that starts with the reference's name. */
export type Fault = "is missing" | "is an interface" | "is a class" | "is abstract" | "is static" | "is not static";

/** Says on which servers a reference to a class that is not in the jar fails, as the JVM would resolve it there. */
export class Linkage {
  private readonly known = new Map<string, Map<Fault, Builds>>();
  private readonly views = new Map<ServerBuild, ClassModel>();

  constructor(
    private readonly model: ClassModel,
    private readonly features: Features,
  ) {}

  faultsOf(reference: Reference): ReadonlyMap<Fault, Builds> {
    const key = Object.values(reference).join();
    let faults = this.known.get(key);
    if (!faults) {
      this.known.set(key, (faults = new Map()));
      for (const [index, server] of SERVER_BUILDS.entries()) {
        const fault = this.faultOn(server, reference);
        if (fault === undefined || !this.faultOn(server, rewritten(reference, this.viewOn(server)))) continue;
        faults.set(fault, (faults.get(fault) ?? 0) | (1 << index));
      }
    }
    return faults;
  }

  /** The JDK, the API, the internals and the optional plugins, but no library that the jar must bring. */
  viewOn(server: ServerBuild): ClassModel {
    if (!this.views.has(server)) {
      const api = viewOnServer(this.model, server.table);
      const internals = server.revision === undefined ? undefined : nmsModel(server.revision);
      const find = (name: string) => (name.startsWith("dev/charmingrealm/") ? undefined : api.find(name));
      this.views.set(server, { find: (name) => find(name) ?? internals?.find(name) ?? serializer(name) });
    }
    return this.views.get(server)!;
  }

  private faultOn(server: ServerBuild, { use, owner, name, descriptor, onInterface }: Reference): Fault | undefined {
    const view = this.viewOn(server);
    const found = view.find(owner);
    const isLate = (parts: readonly string[] | undefined): boolean => (parts?.length ?? 0) > 0;
    const mayBeLate = server.isEarly && found?.versions !== undefined;
    if (!found || (mayBeLate && isLate(this.features.ofClass(owner).on(server.table)))) return "is missing";
    if (use === "class") return undefined;
    if (use === "new") return isInterface(found) || found.kind === "abstract" ? "is abstract" : undefined;
    if (descriptor.startsWith("(") && isInterface(found) !== onInterface) {
      return onInterface ? "is a class" : "is an interface";
    }
    const member = resolveMember(view, owner, name, descriptor);
    if (!member || (mayBeLate && isLate(this.features.ofMember(owner, member).on(server.table)))) return "is missing";
    const wantsStatic = use === "static" || use === "staticField";
    return member.flags.has("static") === wantsStatic ? undefined : wantsStatic ? "is not static" : "is static";
  }
}

/** Version 1.21 of the chat library moved this class, with its methods, to bungeecord-serializer, which has no table. */
function serializer(name: string): JavaClass | undefined {
  return name === "net/md_5/bungee/chat/ComponentSerializer"
    ? modelOfVersion("bungeecord-chat-1.20-R0.2").find(name)
    : undefined;
}

/** What is wrong, to be followed by where; and what to do about it. */
export function explain({ owner, name }: Reference, fault: Fault): { subject: string; advice: string } {
  const type = simpleName(owner);
  const member = name === "" ? type : name === "<init>" ? `new ${type}` : `${type}.${name}`;
  if (fault === "is an interface" || fault === "is a class") {
    const advice = `Those servers do not rewrite the call. Get by without calling a method of ${type}.`;
    return { subject: `\`${member}\` cannot be called, since ${type} ${fault}`, advice };
  }
  const isMember = name !== "" && name !== "<init>";
  const guard = isMember ? `hasMember(${type}, "${name}")` : `hasClass(${type})`;
  const lookUp = /^[A-Z_\d]+$/.test(name) ? ", or look the constant up by its old and its new name" : "";
  return { subject: `\`${member}\` ${fault}`, advice: `Put it behind \`${guard}\` from "java:realmc"${lookUp}.` };
}
