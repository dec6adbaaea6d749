import { outerOf } from "../class-names.ts";
import { bind, substitute, substituteMethod } from "../hierarchy.ts";
import type { ClassModel, JavaClass, TypeParameter } from "../java-class.ts";

/** An inner class may use its outer class's type parameters, which a namespace member cannot. They become erasures. */
export function withoutOuterVariables(model: ClassModel): ClassModel {
  const classes = new Map<string, JavaClass | undefined>();
  return {
    find(name) {
      if (!classes.has(name)) {
        const found = model.find(name);
        classes.set(name, found && eraseVariables(found, outerParameters(model, found)));
      }
      return classes.get(name);
    },
  };
}

function outerParameters(model: ClassModel, { name, flags }: JavaClass): TypeParameter[] {
  const outerName = flags.has("static") ? undefined : outerOf(name);
  const outer = outerName && model.find(outerName);
  return outer ? [...outer.typeParameters, ...outerParameters(model, outer)] : [];
}

function eraseVariables(javaClass: JavaClass, parameters: readonly TypeParameter[]): JavaClass {
  if (parameters.length === 0) return javaClass;
  const bindings = new Map(bind(parameters, []));
  for (const own of javaClass.typeParameters) bindings.delete(own.name);
  return {
    ...javaClass,
    typeParameters: javaClass.typeParameters.map(({ name, bounds }) => ({
      name,
      bounds: bounds.map((bound) => substitute(bound, bindings)),
    })),
    superclass: javaClass.superclass && substitute(javaClass.superclass, bindings),
    interfaces: javaClass.interfaces.map((type) => substitute(type, bindings)),
    methods: javaClass.methods.map((method) => substituteMethod(method, bindings)),
    fields: javaClass.fields.map((field) => ({ ...field, type: substitute(field.type, bindings) })),
  };
}
