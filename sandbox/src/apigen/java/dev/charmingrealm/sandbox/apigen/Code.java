package dev.charmingrealm.sandbox.apigen;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Small steps that the rules share. */
final class Code {
    static final String CONSTRUCTOR = "<init>";
    private static final Type NOT_MODELLED = Type.getObjectType("dev/charmingrealm/sandbox/boot/NotModelled");

    private Code() {
    }

    /** The lines of a resource that are neither blank nor comments. */
    static List<String> readTable(String name) throws IOException {
        try (InputStream table = Code.class.getResourceAsStream("/" + name + ".txt")) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8).lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        }
    }

    static boolean has(int access, int anyOfFlags) {
        return (access & anyOfFlags) != 0;
    }

    static MethodNode find(ClassNode owner, String name, String descriptor) {
        return owner.methods.stream()
            .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
            .findFirst()
            .orElse(null);
    }

    static GeneratorAdapter add(ClassNode owner, int access, String name, String descriptor) {
        return new GeneratorAdapter(owner.visitMethod(access, name, descriptor, null, null), access, name, descriptor);
    }

    static void refuse(GeneratorAdapter code, String what) {
        code.throwException(NOT_MODELLED, what);
    }

    static String simpleName(String className) {
        return className.replaceAll(".*[/.]", "");
    }

    static String describe(ClassNode owner, MethodNode method) {
        String parameters = Arrays.stream(Type.getArgumentTypes(method.desc))
            .map(type -> simpleName(type.getClassName()))
            .collect(Collectors.joining(", ", "(", ")"));
        String type = Type.getObjectType(owner.name).getClassName();
        return (method.name.equals(CONSTRUCTOR) ? "new " + type : type + "." + method.name) + parameters;
    }
}
