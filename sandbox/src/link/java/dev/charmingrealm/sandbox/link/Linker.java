package dev.charmingrealm.sandbox.link;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Fits one of the sandbox's own classes, all compiled against one API, to another. Plugins get none of this but the
 * server's own rewrites.
 */
public final class Linker {
    private static final String GENERATOR = "org/bukkit/generator/ChunkGenerator";

    private final Api api;

    public Linker(Api api) {
        this.api = api;
    }

    /** The result needs its stack sizes computed again. */
    public ClassNode link(ClassNode original) {
        ClassNode node = new ClassNode();
        original.accept(new ServerRewrites(api, node));
        if (Api.covers(node.superName) && api.isInterface(node.superName)) {
            FormerSuperclass.implement(node, api.find(node.superName));
        }
        for (MethodNode method : node.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof MethodInsnNode call && has(call.owner)) {
                    link(method, call);
                } else if (instruction instanceof FieldInsnNode field && isMissingConstant(field)) {
                    method.instructions.set(field, Instructions.zero(Type.getType(field.desc)));
                }
            }
        }
        return node;
    }

    private boolean has(String name) {
        return Api.covers(name) && api.find(name) != null;
    }

    /** Read as null, it equals none of those that the version has. A switch expects its error, and so keeps it. */
    private boolean isMissingConstant(FieldInsnNode field) {
        return field.getOpcode() == Opcodes.GETSTATIC && has(field.owner) && field.desc.equals("L" + field.owner + ";")
            && !api.declaresField(field.owner, field.name)
            && !(field.getNext() instanceof MethodInsnNode next && next.name.equals("ordinal"));
    }

    private void link(MethodNode method, MethodInsnNode call) {
        if (api.declaresMethod(call.owner, call.name, call.desc)) {
            return;
        }
        if (call.name.equals("<init>") && call.owner.endsWith("Event")) {
            Constructors.closest(call.desc, api.find(call.owner)).ifPresent(offered -> redirect(method, call, offered));
        } else if (call.owner.equals(GENERATOR) && call.getOpcode() == Opcodes.INVOKEVIRTUAL) {
            skip(method, call);
        }
    }

    private static void redirect(MethodNode method, MethodInsnNode call, String offered) {
        InsnList code = new InsnList();
        Type[] arguments = Type.getArgumentTypes(call.desc);
        for (int index = arguments.length - 1; index >= 0; index--) {
            code.add(new VarInsnNode(arguments[index].getOpcode(Opcodes.ISTORE), method.maxLocals + 2 * index));
        }
        Type[] parameters = Type.getArgumentTypes(offered);
        int[] sources = Constructors.sources(call.desc, offered);
        for (int index = 0; index < parameters.length; index++) {
            code.add(sources[index] == Constructors.NONE ? Instructions.zero(parameters[index])
                : new VarInsnNode(parameters[index].getOpcode(Opcodes.ILOAD), method.maxLocals + 2 * sources[index]));
        }
        method.instructions.insertBefore(call, code);
        call.desc = offered;
    }

    /** A server does not call the steps of generation that came after it. */
    private static void skip(MethodNode method, MethodInsnNode call) {
        InsnList code = new InsnList();
        code.add(Instructions.drop(Type.getObjectType(call.owner)));
        for (Type argument : Type.getArgumentTypes(call.desc)) {
            code.insert(Instructions.drop(argument));
        }
        method.instructions.insertBefore(call, code);
        method.instructions.set(call, Instructions.zero(Type.getReturnType(call.desc)));
    }
}
