package dev.charmingrealm.sandbox.apigen;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** Gives an enum its constants, values() and valueOf(). */
final class EnumBodies {
    private static final String ENUM = "java/lang/Enum";
    private static final String VALUES = "$VALUES";
    private static final String NAME_AND_ORDINAL = "(Ljava/lang/String;I)V";
    private static final int PUBLIC_STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

    private EnumBodies() {
    }

    static void addConstants(ClassNode node) {
        Type type = Type.getObjectType(node.name);
        Type array = Type.getType("[" + type.getDescriptor());
        addInitialiser(node, type, array);
        node.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, VALUES, array.getDescriptor(), null, null);

        GeneratorAdapter constructor = Code.add(node, Opcodes.ACC_PRIVATE, Code.CONSTRUCTOR, NAME_AND_ORDINAL);
        constructor.loadThis();
        constructor.loadArgs();
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, ENUM, Code.CONSTRUCTOR, NAME_AND_ORDINAL, false);
        constructor.returnValue();

        GeneratorAdapter values = Code.add(node, PUBLIC_STATIC, "values", "()" + array.getDescriptor());
        values.getStatic(type, VALUES, array);
        values.visitMethodInsn(Opcodes.INVOKEVIRTUAL, array.getDescriptor(), "clone", "()Ljava/lang/Object;", false);
        values.checkCast(array);
        values.returnValue();

        GeneratorAdapter valueOf = Code.add(node, PUBLIC_STATIC, "valueOf", "(Ljava/lang/String;)" + type);
        valueOf.push(type);
        valueOf.loadArgs();
        valueOf.visitMethodInsn(Opcodes.INVOKESTATIC, ENUM, "valueOf",
            "(Ljava/lang/Class;Ljava/lang/String;)Ljava/lang/Enum;", false);
        valueOf.checkCast(type);
        valueOf.returnValue();
    }

    private static void addInitialiser(ClassNode node, Type type, Type array) {
        List<FieldNode> constants = node.fields.stream().filter(field -> Code.has(field.access, Opcodes.ACC_ENUM))
            .toList();
        GeneratorAdapter code = Code.add(node, Opcodes.ACC_STATIC, "<clinit>", "()V");
        code.push(constants.size());
        code.newArray(type);
        for (int ordinal = 0; ordinal < constants.size(); ordinal++) {
            String name = constants.get(ordinal).name;
            code.dup();
            code.push(ordinal);
            code.newInstance(type);
            code.dup();
            code.push(name);
            code.push(ordinal);
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, node.name, Code.CONSTRUCTOR, NAME_AND_ORDINAL, false);
            code.dup();
            code.putStatic(type, name, type);
            code.arrayStore(type);
        }
        code.putStatic(type, VALUES, array);
        code.returnValue();
    }
}
