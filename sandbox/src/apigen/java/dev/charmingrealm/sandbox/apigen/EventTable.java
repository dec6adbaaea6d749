package dev.charmingrealm.sandbox.apigen;

import dev.charmingrealm.sandbox.link.Constructors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The rows of events.txt, which follow the default API, carried over to the constructors of one version. */
final class EventTable {
    private static final Pattern ROW = Pattern.compile("(\\w+)\\((.*)\\)(.*)");

    private final Map<String, List<String>> constructors = new HashMap<>();
    private final Map<String, String> aliases = new HashMap<>();
    private final Map<String, List<String>> flags = new HashMap<>();

    EventTable(Map<String, ClassNode> standard, Map<String, ClassNode> stubs) throws IOException {
        Map<String, ClassNode> before = bySimpleName(standard);
        Map<String, ClassNode> now = bySimpleName(stubs);
        for (String line : Code.readTable("events")) {
            Matcher row = ROW.matcher(line);
            if (!row.matches() || !addConstructors(before.get(row.group(1)), now.get(row.group(1)), row.group(2))) {
                throw new IllegalStateException("events.txt lists a constructor that the API lacks: " + line);
            }
            addOtherNames(row.group(1), row.group(3));
        }
    }

    /** The property that each parameter sets; null for a constructor that is not modelled. */
    List<String> propertiesOf(ClassNode event, MethodNode constructor) {
        return constructors.get(event.name + constructor.desc);
    }

    List<String> flagsOf(ClassNode event) {
        return flags.getOrDefault(Code.simpleName(event.name), List.of());
    }

    String resolve(ClassNode event, String property) {
        return aliases.getOrDefault(Code.simpleName(event.name) + "." + property, property);
    }

    private boolean addConstructors(ClassNode before, ClassNode now, String parameters) {
        List<String> properties = parameters.isEmpty() ? List.of() : List.of(parameters.split(", "));
        List<String> listed = before == null ? List.of() : before.methods.stream()
            .filter(method -> method.name.equals(Code.CONSTRUCTOR))
            .map(method -> method.desc)
            .filter(descriptor -> Type.getArgumentTypes(descriptor).length == properties.size())
            .toList();
        if (now != null) {
            listed.forEach(wanted -> Constructors.closest(wanted, now).ifPresent(offered -> {
                List<String> carried = Arrays.stream(Constructors.sources(wanted, offered))
                    .mapToObj(source -> source == Constructors.NONE ? "unmodelled" : properties.get(source))
                    .toList();
                constructors.merge(now.name + offered, carried, (first, next) -> offered.equals(wanted) ? next : first);
            }));
        }
        return !listed.isEmpty();
    }

    private void addOtherNames(String event, String words) {
        for (String alias : words.trim().split(" ")) {
            if (alias.startsWith("+")) {
                flags.computeIfAbsent(event, key -> new ArrayList<>()).add(alias.substring(1));
            } else if (!alias.isEmpty()) {
                aliases.put(event + "." + alias.split("=")[0], alias.split("=")[1]);
            }
        }
    }

    private static Map<String, ClassNode> bySimpleName(Map<String, ClassNode> classes) {
        Map<String, ClassNode> named = new HashMap<>();
        classes.values().forEach(node -> named.put(Code.simpleName(node.name), node));
        return named;
    }
}
