package org.bukkit.plugin;

import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bukkit.permissions.Permission;
import org.bukkit.permissions.PermissionDefault;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

public final class PluginDescriptionFile {
    private final Map<?, ?> yaml;
    private final Map<String, Map<String, Object>> commands = new LinkedHashMap<>();

    public PluginDescriptionFile(InputStream input) throws InvalidDescriptionException {
        if (!(new Yaml(new SafeConstructor(new LoaderOptions())).load(input) instanceof Map<?, ?> root)) {
            throw new InvalidDescriptionException("plugin.yml is not properly structured");
        }
        yaml = root;
        for (String key : List.of("name", "version", "main")) {
            check(text(key) != null, key + " is not defined");
        }
        check(text("name").matches("[\\w .-]+"), "name '" + text("name") + "' contains invalid characters");
        check(!getMain().startsWith("org.bukkit."), "main may not be within the org.bukkit namespace");
        check(text("load") == null || text("load").matches("(?i)startup|postworld"), "load is not a valid choice");
        for (String key : List.of("depend", "softdepend", "loadbefore", "authors", "libraries")) {
            check(yaml.get(key) == null || yaml.get(key) instanceof List, key + " is of wrong type");
        }
        for (Map.Entry<?, ?> command : section(yaml, "commands").entrySet()) {
            Map<String, Object> settings = new LinkedHashMap<>();
            section(section(yaml, "commands"), command.getKey())
                .forEach((key, value) -> settings.put(key.toString(), value));
            commands.put(command.getKey().toString(), Collections.unmodifiableMap(settings));
        }
        section(yaml, "permissions");
    }

    public String getName() {
        return text("name").replace(' ', '_');
    }

    public String getVersion() {
        return text("version");
    }

    public String getFullName() {
        return getName() + " v" + getVersion();
    }

    public String getMain() {
        return text("main");
    }

    public String getAPIVersion() {
        return text("api-version");
    }

    public String getDescription() {
        return text("description");
    }

    public String getWebsite() {
        return text("website");
    }

    public String getPrefix() {
        return text("prefix");
    }

    public PluginLoadOrder getLoad() {
        return "startup".equalsIgnoreCase(text("load")) ? PluginLoadOrder.STARTUP : PluginLoadOrder.POSTWORLD;
    }

    public List<String> getAuthors() {
        return Stream.concat(Stream.ofNullable(text("author")), list("authors").stream()).toList();
    }

    public List<String> getDepend() {
        return list("depend");
    }

    public List<String> getSoftDepend() {
        return list("softdepend");
    }

    public List<String> getLoadBefore() {
        return list("loadbefore");
    }

    public List<String> getLibraries() {
        return list("libraries");
    }

    public Map<String, Map<String, Object>> getCommands() {
        return Collections.unmodifiableMap(commands);
    }

    public PermissionDefault getPermissionDefault() {
        return PermissionDefault.getByName(Objects.requireNonNullElse(text("default-permission"), "op"));
    }

    public List<Permission> getPermissions() {
        if (!(yaml.get("permissions") instanceof Map<?, ?> nodes)) {
            return List.of();
        }
        String complaint = "Permission node '%s' in plugin description file for " + getFullName() + " is invalid";
        return Permission.loadPermissions(nodes, complaint, getPermissionDefault());
    }

    private String text(String key) {
        return Objects.toString(yaml.get(key), null);
    }

    private List<String> list(String key) {
        return yaml.get(key) instanceof List<?> items ? items.stream().map(String::valueOf).toList() : List.of();
    }

    private static Map<?, ?> section(Map<?, ?> parent, Object key) throws InvalidDescriptionException {
        Object value = parent.get(key);
        check(value == null || value instanceof Map, key + " is of wrong type");
        return value == null ? Map.of() : (Map<?, ?>) value;
    }

    private static void check(boolean isValid, String complaint) throws InvalidDescriptionException {
        if (!isValid) {
            throw new InvalidDescriptionException(complaint);
        }
    }
}
