package dev.charmingrealm.sandbox.apigen;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Makes one revision's internals from the neutral ones. */
record Internals(InternalNames names, boolean isArclight, Map<String, ClassNode> stubs) {
    private static final Type FORWARDER = Type.getObjectType("dev/charmingrealm/sandbox/boot/Forwarder");
    private static final Method FORWARD = Method.getMethod("Object forward(String, Object[])");
    private static final List<Method> OF_OBJECT = List.of(Method.getMethod("boolean equals(Object)"),
        Method.getMethod("int hashCode()"), Method.getMethod("String toString()"));

    List<ClassNode> generate(Collection<ClassNode> neutral) {
        return neutral.stream().filter(node -> names.hasClass(node.name)).map(this::rename).toList();
    }

    private ClassNode rename(ClassNode neutral) {
        neutral.methods.removeIf(method -> !names.hasMember(method.name));
        if (neutral.name.equals(InternalNames.PACKAGE + "WorldBorder") && !isArclight) {
            narrowWorld(neutral);
        }
        ClassNode node = new ClassNode();
        neutral.accept(new ClassRemapper(node, names));
        if (node.superName.equals(FORWARDER.getInternalName())) {
            node.access &= ~Opcodes.ACC_ABSTRACT;
            OF_OBJECT.forEach(method -> forward(node, method.getName(), method.getDescriptor()));
            forwardAll(node, stubs.get(node.interfaces.get(0)));
        }
        return node;
    }

    private static void narrowWorld(ClassNode border) {
        String type = "L" + InternalNames.PACKAGE + "WorldServer;";
        border.fields.stream().filter(field -> field.name.equals("world")).forEach(field -> field.desc = type);
        for (MethodNode method : border.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof FieldInsnNode field && field.name.equals("world")) {
                    field.desc = type;
                }
            }
        }
    }

    private void forwardAll(ClassNode node, ClassNode api) {
        for (MethodNode method : api.methods) {
            if (!Code.has(method.access, Opcodes.ACC_STATIC) && Code.find(node, method.name, method.desc) == null) {
                forward(node, method.name, method.desc);
            }
        }
        api.interfaces.stream().filter(stubs::containsKey).forEach(name -> forwardAll(node, stubs.get(name)));
    }

    private static void forward(ClassNode node, String name, String descriptor) {
        GeneratorAdapter code = Code.add(node, Opcodes.ACC_PUBLIC, name, descriptor);
        code.loadThis();
        code.push(name + descriptor);
        code.loadArgArray();
        code.invokeVirtual(FORWARDER, FORWARD);
        code.unbox(Type.getReturnType(descriptor));
        code.returnValue();
    }
}
