package dev.charmingrealm.sandbox.apigen;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes the API that plugins run against. Every signature comes from the stubs. A body comes from the hand-written
 * class of the same name or from a rule; without either, it throws and names its member.
 */
public final class ApiGenerator {
    private final Map<String, ClassNode> stubs;
    private final Map<String, ClassNode> written;
    private final EventBodies events;
    private final ForwardingBodies forwarding;

    private ApiGenerator(Map<String, ClassNode> stubs, Map<String, ClassNode> written) throws IOException {
        this.stubs = stubs;
        this.written = written;
        events = new EventBodies(stubs);
        forwarding = new ForwardingBodies(stubs, written);
    }

    /** Takes the stubs' jar, the folder of the hand-written classes, and the jar to write. */
    public static void main(String[] args) throws IOException {
        try (FileSystem stubs = FileSystems.newFileSystem(Path.of(args[0]))) {
            new ApiGenerator(read(stubs.getPath("/")), read(Path.of(args[1]))).write(Path.of(args[2]));
        }
    }

    private void write(Path jar) throws IOException {
        Map<String, ClassNode> classes = new TreeMap<>(written);
        for (ClassNode stub : stubs.values()) {
            // Libraries such as bungeecord-chat are on the class path as themselves.
            if (stub.name.startsWith("org/bukkit/") || stub.name.startsWith("org/spigotmc/")) {
                classes.put(stub.name, complete(stub));
            }
        }
        events.checkAllUsed();
        Files.createDirectories(jar.getParent());
        try (JarOutputStream output = new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            for (ClassNode node : classes.values()) {
                ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                node.accept(writer);
                output.putNextEntry(new JarEntry(node.name + ".class"));
                output.write(writer.toByteArray());
            }
        }
    }

    private ClassNode complete(ClassNode stub) {
        boolean isEnum = Code.has(stub.access, Opcodes.ACC_ENUM);
        ClassNode result = withHeaderOf(stub,
            isEnum ? new ClassNode() : written.getOrDefault(stub.name, new ClassNode()));
        for (FieldNode field : stub.fields) {
            if (!isUnsetConstant(field) && result.fields.stream().noneMatch(own -> own.name.equals(field.name))) {
                result.fields.add(field);
            }
        }
        if (isEnum) {
            EnumBodies.addConstants(result);
        }
        events.prepare(result);
        for (MethodNode method : stub.methods) {
            if (Code.find(result, method.name, method.desc) == null) {
                addMethod(result, method);
            }
        }
        return result;
    }

    private void addMethod(ClassNode owner, MethodNode method) {
        boolean isAbstract = Code.has(method.access, Opcodes.ACC_ABSTRACT) && !Code.has(owner.access, Opcodes.ACC_ENUM);
        if (isAbstract) {
            owner.methods.add(method);
            return;
        }
        GeneratorAdapter code = Code.add(owner, method.access & ~Opcodes.ACC_ABSTRACT, method.name, method.desc);
        MethodNode added = Code.find(owner, method.name, method.desc);
        added.signature = method.signature;
        added.exceptions = method.exceptions;
        if (!forwarding.write(owner, method, code) && !events.write(owner, method, code)) {
            Code.refuse(code, Code.describe(owner, method));
        }
    }

    /** A field cannot throw when it is read. Left out, it gives a NoSuchFieldError with its name and not a null. */
    private static boolean isUnsetConstant(FieldNode field) {
        return Code.has(field.access, Opcodes.ACC_STATIC) && !Code.has(field.access, Opcodes.ACC_ENUM)
            && field.value == null;
    }

    private static ClassNode withHeaderOf(ClassNode stub, ClassNode node) {
        int access = Code.has(stub.access, Opcodes.ACC_ENUM) ? stub.access & ~Opcodes.ACC_ABSTRACT : stub.access;
        node.visit(Opcodes.V17, access, stub.name, stub.signature, stub.superName,
            stub.interfaces.toArray(String[]::new));
        stub.innerClasses.stream()
            .filter(inner -> node.innerClasses.stream().noneMatch(own -> own.name.equals(inner.name)))
            .toList()
            .forEach(node.innerClasses::add);
        if (node.visibleAnnotations == null) {
            node.visibleAnnotations = stub.visibleAnnotations;
        }
        return node;
    }

    private static Map<String, ClassNode> read(Path directory) throws IOException {
        Map<String, ClassNode> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassNode node = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(node, 0);
                classes.put(node.name, node);
            }
        }
        return classes;
    }
}
