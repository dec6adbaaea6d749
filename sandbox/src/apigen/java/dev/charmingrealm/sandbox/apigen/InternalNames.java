package dev.charmingrealm.sandbox.apigen;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.commons.Remapper;

/** The names that one revision has for the classes and members of `internals`. */
final class InternalNames extends Remapper {
    static final String PACKAGE = "dev/charmingrealm/sandbox/internals/";

    private final Map<String, String> classes = new HashMap<>();
    private final Map<String, String> members = new HashMap<>();
    private final Set<String> present = new HashSet<>();

    InternalNames(String revision) throws IOException {
        for (String[] row : rows("internal-classes")) {
            classes.put(PACKAGE + row[0], packageOf(row[1], revision) + "/" + row[row.length > 4 ? 4 : 0]);
            if (revision.compareTo(row[2]) >= 0 && (row[3].equals("-") || revision.compareTo(row[3]) <= 0)) {
                present.add(PACKAGE + row[0]);
            }
        }
        List<String[]> rows = rows("internal-members");
        int column = rows.get(0).length - 1;
        while (revision.compareTo(rows.get(0)[column]) < 0) {
            column--;
        }
        for (String[] row : rows.subList(1, rows.size())) {
            members.put(row[0], row[column].equals("?") ? row[0] : row[column]);
        }
    }

    boolean hasClass(String name) {
        return present.contains(outerOf(name));
    }

    boolean hasMember(String name) {
        return !"-".equals(members.get(name));
    }

    @Override
    public String map(String name) {
        String outer = outerOf(name);
        return classes.getOrDefault(outer, outer) + name.substring(outer.length());
    }

    @Override
    public String mapFieldName(String owner, String name, String descriptor) {
        return owner.startsWith(PACKAGE) ? members.getOrDefault(name, name) : name;
    }

    @Override
    public String mapMethodName(String owner, String name, String descriptor) {
        return mapFieldName(owner, name, descriptor);
    }

    private static String packageOf(String area, String revision) {
        if (area.startsWith("craft")) {
            return area.replace("craft", "org/bukkit/craftbukkit/" + revision);
        }
        return "net/minecraft/" + (revision.startsWith("v1_16") ? "server/" + revision : area);
    }

    private static String outerOf(String name) {
        return name.replaceFirst("\\$.*", "");
    }

    private static List<String[]> rows(String table) throws IOException {
        return Code.readTable(table).stream().map(line -> line.split(" +")).toList();
    }
}
