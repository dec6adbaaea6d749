import { isInherited } from "../../../model/merged-members.ts";
import {
  ancestry,
  isInterface,
  isSubclass,
  resolveMember,
  versionsHaving,
  viewOnServer,
  type ClassModel,
  type JavaField,
  type JavaMethod,
} from "../../../model/index.ts";

type JavaMember = JavaMethod | JavaField;

/** Something of the server's API that code relies on or asks about. */
export interface Feature {
  readonly label: string;
  /** Undefined if the server lacks it; otherwise the keys of the parts that its early builds lack. */
  on(server: string): readonly string[] | undefined;
}

export function simpleName(className: string): string {
  return className.slice(className.lastIndexOf("/") + 1).replaceAll("$", ".");
}

/** Answers from each server's own table, once for each question. */
export class Features {
  private readonly known = new Map<string, Feature>();

  constructor(private readonly model: ClassModel) {}

  ofClass(className: string): Feature {
    return this.remember(className, simpleName(className), (server) => {
      const found = this.model.find(className);
      if (!found?.versions) return [];
      return found.versions.includes(server) ? (found.lateIn?.includes(server) ? [className] : []) : undefined;
    });
  }

  ofMember(className: string, { name, descriptor }: JavaMember): Feature {
    const known = this.known.get(`${className}.${name}${descriptor}`);
    if (known) return known;
    const owner = simpleName(className);
    const overloads = this.named(this.model, className, name).filter((each) => each.descriptor !== descriptor);
    const form = overloads.length > 0 && descriptor.startsWith("(") ? `(${parameterNames(descriptor)})` : "";
    const label = name === "<init>" ? `new ${owner}${form}` : `${owner}.${name}${form}`;
    return this.remember(`${className}.${name}${descriptor}`, label, (server) => {
      const member = resolveMember(viewOnServer(this.model, server), className, name, descriptor);
      return member && this.lateParts(className, [member], server);
    });
  }

  /** What `hasMember` looks for: any public member of that name. */
  ofName(className: string, name: string, parameterCount?: number): Feature {
    return this.remember(`${className}.${name}/${parameterCount}`, `${simpleName(className)}.${name}`, (server) => {
      const members = this.named(viewOnServer(this.model, server), className, name).filter(
        (member) =>
          !member.flags.has("protected") &&
          (parameterCount === undefined || ("parameters" in member && member.parameters.length === parameterCount)),
      );
      return members.length > 0 ? this.lateParts(className, members, server) : undefined;
    });
  }

  /** That a class can stand for one of the supertypes that it has on some server. */
  ofSupertype(className: string, supertype: string): Feature {
    const label = `${simpleName(className)} as ${simpleName(supertype)}`;
    return this.remember(`${className}<${supertype}`, label, (server) => {
      const view = viewOnServer(this.model, server);
      return !view.find(className) || isSubclass(view, className, supertype) ? [] : undefined;
    });
  }

  /** Whether a server has the class as an interface while javac sees a class, or the reverse. */
  differsInKind(className: string, server: string): boolean {
    const there = viewOnServer(this.model, server).find(className);
    return there !== undefined && isInterface(there) !== isInterface(this.model.find(className)!);
  }

  private lateParts(className: string, members: readonly JavaMember[], server: string): string[] {
    const areLate = members.every(
      ({ name, descriptor, lateIn }) =>
        lateIn?.includes(server) && !versionsHaving(this.model, className, name, descriptor).includes(server),
    );
    // The members of a late class came with it.
    if (this.ofClass(className).on(server)!.length > 0) return [className];
    return areLate ? members.map(keyOf) : [];
  }

  private named(model: ClassModel, className: string, name: string): JavaMember[] {
    return ancestry(model, className).flatMap((owner) => [
      ...owner.methods.filter((each) => each.name === name && (owner.name === className || isInherited(each, owner))),
      ...owner.fields.filter((each) => each.name === name),
    ]);
  }

  private remember(key: string, label: string, look: Feature["on"]): Feature {
    let feature = this.known.get(key);
    if (!feature) {
      const answers = new Map<string, readonly string[] | undefined>();
      const on: Feature["on"] = (server) => {
        if (!answers.has(server)) answers.set(server, look(server));
        return answers.get(server);
      };
      this.known.set(key, (feature = { label, on }));
    }
    return feature;
  }
}

function keyOf({ owner, name, descriptor }: JavaMember): string {
  return `${owner}.${name}${descriptor}`;
}

// prettier-ignore
const PRIMITIVES: Readonly<Record<string, string>> = {
  Z: "boolean", B: "byte", C: "char", S: "short", I: "int", J: "long", F: "float", D: "double",
};

function parameterNames(descriptor: string): string {
  const parameters = descriptor.slice(1, descriptor.indexOf(")")).matchAll(/(\[*)(?:L([^;]+);|(\w))/g);
  return [...parameters]
    .map(([, brackets, name, letter]) => (name ? simpleName(name) : PRIMITIVES[letter]) + "[]".repeat(brackets.length))
    .join(", ");
}
