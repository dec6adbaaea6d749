import { outerOf } from "../class-names.ts";
import { directSupertypes, mapMethodTypes, mapType } from "../hierarchy.ts";
import type { ClassModel, JavaClass, TypeSignature } from "../java-class.ts";
import { classType, OBJECT } from "../signature.ts";

interface Usage {
  typeArguments: number;
  /** Set once a use shows that the type is a class. */
  superclass?: string;
}

/** Empty stand-ins for the types that `classes` name and `model` lacks, shaped by how they are used. */
export function placeholdersFor(classes: readonly JavaClass[], model: ClassModel): JavaClass[] {
  const usages = new Map<string, Usage>();
  const note = (name: string, typeArguments: number, superclass?: string): void => {
    if (model.find(name)) return;
    const known = usages.get(name);
    usages.set(name, {
      typeArguments: Math.max(typeArguments, known?.typeArguments ?? 0),
      superclass: known?.superclass ?? superclass,
    });
    const outer = outerOf(name);
    if (outer) note(outer, 0);
  };
  const noteType = (type: TypeSignature): TypeSignature =>
    mapType(type, (part) => {
      if (part.kind === "class") note(part.name, part.args.length);
      return part;
    });

  for (const javaClass of classes) {
    const supertypes = directSupertypes(javaClass);
    note(supertypes[0].name, 0, OBJECT);
    note(outerOf(javaClass.name) ?? OBJECT, 0);
    supertypes.forEach(noteType);
    javaClass.typeParameters.flatMap(({ bounds }) => bounds).forEach(noteType);
    for (const field of javaClass.fields) noteType(field.type);
    for (const method of javaClass.methods) {
      mapMethodTypes(method, noteType);
      for (const name of method.exceptions) note(name, 0, "java/lang/Exception");
    }
  }
  return [...usages].map(([name, usage]) => placeholder(name, usage));
}

function placeholder(name: string, { typeArguments, superclass }: Usage): JavaClass {
  return {
    name,
    kind: superclass ? "class" : "interface",
    flags: new Set(outerOf(name) ? ["static"] : []),
    typeParameters: Array.from({ length: typeArguments }, (_, index) => ({
      name: `T${index}`,
      bounds: [classType(OBJECT)],
    })),
    superclass: classType(superclass ?? OBJECT),
    interfaces: [],
    methods: [],
    fields: [],
  };
}
