package dev.charmingrealm.sandbox.apigen;

import dev.charmingrealm.sandbox.link.Instructions;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Hollow copies of the default API's classes that a version lacks. Only the sandbox's own classes see them, and so
 * still load; an event among them reaches no listener.
 */
final class AbsentClasses {
    private static final String EVENT = "org/bukkit/event/Event";

    private AbsentClasses() {
    }

    static List<ClassNode> generate(Map<String, ClassNode> standard, Map<String, ClassNode> stubs) {
        return standard.values().stream()
            .filter(stub -> !stubs.containsKey(stub.name))
            .map(stub -> Code.has(stub.access, Opcodes.ACC_INTERFACE) ? hollowInterface(stub)
                : Code.has(stub.access, Opcodes.ACC_ENUM) ? hollowEnum(stub) : hollowClass(stub, standard))
            .toList();
    }

    private static ClassNode hollowInterface(ClassNode stub) {
        ClassNode node = header(stub, stub.superName);
        stub.methods.stream().filter(method -> Code.has(method.access, Opcodes.ACC_ABSTRACT))
            .forEach(node.methods::add);
        return node;
    }

    private static ClassNode hollowEnum(ClassNode stub) {
        ClassNode node = header(stub, stub.superName);
        node.fields.addAll(stub.fields);
        EnumBodies.addConstants(node);
        return node;
    }

    /** It skips its superclasses, whose constructors in a real API jar would want real arguments. */
    private static ClassNode hollowClass(ClassNode stub, Map<String, ClassNode> standard) {
        ClassNode node = header(stub, "java/lang/Object");
        for (ClassNode owner = stub; owner != null; owner = standard.get(owner.superName)) {
            if (owner.name.equals(EVENT)) {
                node.superName = EVENT;
            }
        }
        for (ClassNode owner = stub; owner != null && !owner.name.equals(EVENT);
                owner = standard.get(owner.superName)) {
            owner.methods.stream().filter(method -> Code.find(node, method.name, method.desc) == null)
                .forEach(method -> addEmpty(node, method));
        }
        return node;
    }

    private static void addEmpty(ClassNode node, MethodNode method) {
        GeneratorAdapter code = Code.add(node, method.access & ~Opcodes.ACC_ABSTRACT, method.name, method.desc);
        if (method.name.equals(Code.CONSTRUCTOR)) {
            code.loadThis();
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, node.superName, Code.CONSTRUCTOR, "()V", false);
        }
        Instructions.zero(Type.getReturnType(method.desc)).accept(code);
        code.returnValue();
    }

    private static ClassNode header(ClassNode stub, String superName) {
        ClassNode node = new ClassNode();
        node.visit(Opcodes.V17, stub.access, stub.name, null, superName, stub.interfaces.toArray(String[]::new));
        return node;
    }
}
