package dev.charmingrealm.sandbox.apigen;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Gives its constants, values() and valueOf() to an interface that was an enum. */
final class FormerEnumBodies {
    private static final Type HELPER = Type.getObjectType("dev/charmingrealm/sandbox/boot/FormerEnums");

    private FormerEnumBodies() {
    }

    static boolean suits(ClassNode stub) {
        return stub.interfaces.contains("org/bukkit/util/OldEnum");
    }

    static void addConstants(ClassNode node, ClassNode stub) {
        Type type = Type.getObjectType(node.name);
        GeneratorAdapter code = Code.add(node, Opcodes.ACC_STATIC, "<clinit>", "()V");
        for (FieldNode field : stub.fields) {
            if (field.desc.equals(type.getDescriptor())) {
                node.fields.add(field);
                code.push(type);
                code.push(field.name);
                code.invokeStatic(HELPER, Method.getMethod("Object define(Class, String)"));
                code.checkCast(type);
                code.putStatic(type, field.name, type);
            }
        }
        code.returnValue();
        forward(node, "values", "()[" + type, "Object values(Class)");
        forward(node, "valueOf", "(Ljava/lang/String;)" + type, "Object valueOf(Class, String)");
    }

    private static void forward(ClassNode node, String name, String descriptor, String helper) {
        GeneratorAdapter code = Code.add(node, Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, name, descriptor);
        code.push(Type.getObjectType(node.name));
        code.loadArgs();
        code.invokeStatic(HELPER, Method.getMethod(helper));
        code.checkCast(Type.getReturnType(descriptor));
        code.returnValue();
    }
}
