package dev.charmingrealm.sandbox.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** The shapes of one version's API classes. Asking loads no class. */
@FunctionalInterface
public interface Api {
    /** Null for a class that this version lacks. */
    ClassNode find(String name);

    /** The one that plugins see. */
    static Api running() {
        Map<String, Optional<ClassNode>> known = new ConcurrentHashMap<>();
        return name -> known.computeIfAbsent(name, Api::read).orElse(null);
    }

    /** Libraries such as bungeecord-chat are not part of it. */
    static boolean covers(String name) {
        return name.startsWith("org/bukkit/") || name.startsWith("org/spigotmc/");
    }

    default boolean isInterface(String name) {
        ClassNode node = find(name);
        return node != null && (node.access & Opcodes.ACC_INTERFACE) != 0;
    }

    default boolean declaresField(String owner, String name) {
        ClassNode node = find(owner);
        return node != null && node.fields.stream().anyMatch(field -> field.name.equals(name));
    }

    default boolean declaresMethod(String owner, String name, String descriptor) {
        ClassNode node = find(owner);
        return node != null
            && node.methods.stream().anyMatch(method -> method.name.equals(name) && method.desc.equals(descriptor));
    }

    private static Optional<ClassNode> read(String name) {
        try (InputStream input = ClassLoader.getSystemResourceAsStream(name + ".class")) {
            if (input == null) {
                return Optional.empty();
            }
            ClassNode node = new ClassNode();
            new ClassReader(input).accept(node, ClassReader.SKIP_CODE);
            return Optional.of(node);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
