import { mergeFields, mergeMethods, type Version } from "./merged-members.ts";
import { bind, type ClassType, directSupertypes, isInterface, isSubclass, mapType, substitute } from "./hierarchy.ts";
import type { ClassModel, JavaClass, ListedModel, TypeSignature } from "./java-class.ts";
import { lazyModel } from "./lazy-model.ts";
import { classType } from "./signature.ts";
import { tableFile } from "./table-file.ts";
import { ALL_TABLES, checkTable, SERVER_TABLES } from "./tables.ts";
import { modelOfServer } from "./version-model.ts";

const models = new Map<string, ListedModel>();

/**
 * The union of all tables, as seen from one server. What `base` has keeps its kind, declaring class and descriptor
 * there, so a call that `base` can link compiles as it would against `base` alone.
 */
export function mergedModel(base: string): ListedModel {
  checkTable(base, SERVER_TABLES);
  let model = models.get(base);
  if (!model) {
    const start = SERVER_TABLES.indexOf(base);
    const servers = [...SERVER_TABLES.slice(start), ...SERVER_TABLES.slice(0, start).reverse()].map(modelOfServer);
    const merger = new ClassMerger(servers);
    model = lazyModel(
      () =>
        new Map(
          tableFile()
            .classNames(ALL_TABLES)
            .map((name) => [name, name]),
        ),
      (name) => merger.merge(name),
    );
    models.set(base, model);
  }
  return model;
}

class ClassMerger {
  /** `servers` is in order of precedence. */
  constructor(private readonly servers: readonly ClassModel[]) {}

  merge(name: string): JavaClass {
    const first = this.leading(name)!;
    const versions = this.servers.flatMap((server) => {
      const javaClass = server.find(name);
      return javaClass ? this.asVersionOf(first, javaClass, server) : [];
    });
    return {
      ...first,
      ...(first.versions && { lateIn: versions.flatMap(({ javaClass }) => javaClass.lateIn ?? []) }),
      superclass: this.superclass(first, versions),
      interfaces: this.interfaces(versions),
      methods: mergeMethods(versions),
      fields: mergeFields(versions),
    };
  }

  private leading(name: string): JavaClass | undefined {
    return this.servers.find((server) => server.find(name))?.find(name);
  }

  /** Versions rename type parameters and add them, so types are restated in the leading version's terms. */
  private asVersionOf(first: JavaClass, javaClass: JavaClass, server: ClassModel): Version {
    const variables = first.typeParameters.map(({ name }): TypeSignature => ({ kind: "variable", name }));
    const isRenamed = javaClass.typeParameters.some(({ name }, index) => name !== first.typeParameters.at(index)?.name);
    return {
      javaClass,
      server,
      bindings: bind(isRenamed ? javaClass.typeParameters : [], variables),
      fitArguments: (type) => mapType(type, (part) => this.fitArguments(part)),
    };
  }

  private fitArguments(type: TypeSignature): TypeSignature {
    if (type.kind !== "class" || type.args.length === 0) return type;
    const count = this.leading(type.name)?.typeParameters.length ?? type.args.length;
    return count > type.args.length ? classType(type.name) : classType(type.name, type.args.slice(0, count));
  }

  private restate(type: TypeSignature, version: Version): ClassType {
    return version.fitArguments(substitute(type, version.bindings)) as ClassType;
  }

  /** Later versions put new classes between a class and its superclass; the nearest one keeps all in view. */
  private superclass(first: JavaClass, versions: readonly Version[]): TypeSignature {
    let chosen = this.restate(first.superclass!, versions[0]);
    if (isInterface(first) || first.kind === "enum") return chosen;
    for (const version of versions) {
      const candidate = this.restate(version.javaClass.superclass!, version);
      if (candidate.name !== chosen.name && isSubclass(version.server, candidate.name, chosen.name)) chosen = candidate;
    }
    return chosen;
  }

  private interfaces(versions: readonly Version[]): TypeSignature[] {
    const found = new Map<string, TypeSignature>();
    versions.forEach((version, index) => {
      const { name, interfaces } = version.javaClass;
      for (const type of interfaces.map((one) => this.restate(one, version))) {
        if (found.has(type.name) || (index > 0 && !this.canAddInterface(name, type.name, version.server))) continue;
        found.set(type.name, type);
      }
    });
    return [...found.values()];
  }

  private canAddInterface(name: string, added: string, server: ClassModel): boolean {
    const leading = this.leading(added);
    if (leading && !isInterface(leading)) return false;
    // An enum that became an interface got this stand-in for `Enum`, and with it a second `Comparable`.
    if (
      this.leading(name)!.kind === "enum" &&
      (added === "org/bukkit/util/OldEnum" || added === "java/lang/Comparable")
    ) {
      return false;
    }
    const earlier = this.servers.slice(0, this.servers.indexOf(server));
    return !earlier.some((other) => reaches(other, added, name) || reaches(other, name, added));
  }
}

/** Unlike `isSubclass`, this also sees supertypes that have no record. */
function reaches(model: ClassModel, name: string, ancestor: string): boolean {
  const javaClass = model.find(name);
  if (!javaClass) return false;
  return directSupertypes(javaClass).some((type) => type.name === ancestor || reaches(model, type.name, ancestor));
}
