package dev.charmingrealm.sandbox.apigen;

import dev.charmingrealm.sandbox.link.Api;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Writes the three jars that make the sandbox one server: api.jar, internals.jar and absent.jar. */
public final class Generator {
    private Generator() {
    }

    /**
     * Takes the jars of the default API's stubs and of this server's, the folders of the compiled `api` and
     * `internals`, the revision, whether it is Arclight, and the folder to write to. That folder's without.txt lists
     * the classes and members of the stubs that the server lacks.
     */
    public static void main(String[] args) throws IOException {
        Path out = Path.of(args[6]);
        Map<String, ClassNode> standard = readStubs(args[0]);
        Map<String, ClassNode> stubs = args[1].equals(args[0]) ? standard : readStubs(args[1]);
        remove(Files.readAllLines(out.resolve("without.txt")), stubs);
        Map<String, ClassNode> written = read(Path.of(args[2]));
        if (stubs != standard) {
            written = new WrittenClasses(standard, stubs).fit(written.values());
        }
        write(new ApiGenerator(standard, stubs, written).generate(), out.resolve("api.jar"));
        Internals internals = new Internals(new InternalNames(args[4]), Boolean.parseBoolean(args[5]), stubs);
        write(internals.generate(read(Path.of(args[3])).values()), out.resolve("internals.jar"));
        write(AbsentClasses.generate(standard, stubs), out.resolve("absent.jar"));
    }

    private static void remove(List<String> lines, Map<String, ClassNode> stubs) {
        for (String line : lines) {
            String[] words = line.split(" ");
            if (words.length == 1) {
                stubs.remove(words[0]);
            } else {
                stubs.get(words[0]).methods.removeIf(method -> words[1].equals(method.name + method.desc));
                stubs.get(words[0]).fields.removeIf(field -> words[1].equals(field.name + field.desc));
            }
        }
    }

    private static Map<String, ClassNode> readStubs(String jar) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(Path.of(jar))) {
            Map<String, ClassNode> stubs = read(files.getPath("/org"));
            stubs.keySet().removeIf(name -> !Api.covers(name));
            return stubs;
        }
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

    private static void write(Collection<ClassNode> classes, Path jar) throws IOException {
        try (JarOutputStream output = new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            output.setLevel(Deflater.BEST_SPEED);
            for (ClassNode node : classes) {
                ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                node.accept(writer);
                output.putNextEntry(new JarEntry(node.name + ".class"));
                output.write(writer.toByteArray());
            }
        }
    }
}
