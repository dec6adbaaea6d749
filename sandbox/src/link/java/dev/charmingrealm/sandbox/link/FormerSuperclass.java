package dev.charmingrealm.sandbox.link;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** For a class whose superclass is an interface in this version, as InventoryView is from 1.21. */
final class FormerSuperclass {
    private static final String OBJECT = "java/lang/Object";

    private FormerSuperclass() {
    }

    static void implement(ClassNode node, ClassNode parent) {
        for (MethodNode method : node.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof MethodInsnNode call && call.owner.equals(parent.name)
                    && call.name.equals("<init>")) {
                    call.owner = OBJECT;
                }
            }
        }
        node.superName = OBJECT;
        node.interfaces.add(parent.name);
        List<String> own = node.methods.stream().map(method -> method.name + method.desc).toList();
        parent.methods.stream()
            .filter(method -> (method.access & Opcodes.ACC_ABSTRACT) != 0 && !own.contains(method.name + method.desc))
            .forEach(method -> inherit(node, parent.name, method));
    }

    /** The bodies that the class had in the generated API stand in its XBodies class. */
    private static void inherit(ClassNode node, String parent, MethodNode method) {
        GeneratorAdapter code = new GeneratorAdapter(
            node.visitMethod(Opcodes.ACC_PUBLIC, method.name, method.desc, null, null), Opcodes.ACC_PUBLIC, method.name,
            method.desc);
        String bodies = "dev/charmingrealm/sandbox/api" + parent.substring(parent.lastIndexOf('/')) + "Bodies";
        code.loadThis();
        code.loadArgs();
        code.visitMethodInsn(Opcodes.INVOKESTATIC, bodies, method.name, "(L" + parent + ";" + method.desc.substring(1),
            false);
        code.returnValue();
    }
}
