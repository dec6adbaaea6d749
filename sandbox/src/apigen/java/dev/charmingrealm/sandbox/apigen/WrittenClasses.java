package dev.charmingrealm.sandbox.apigen;

import dev.charmingrealm.sandbox.link.Api;
import dev.charmingrealm.sandbox.link.Linker;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Takes from the hand-written classes, which follow the default API, whatever another version lacks. */
record WrittenClasses(Map<String, ClassNode> standard, Map<String, ClassNode> stubs) {
    private static final Pattern CLASS_IN_DESCRIPTOR = Pattern.compile("L([^;]+);");

    Map<String, ClassNode> fit(Collection<ClassNode> written) {
        Map<String, ClassNode> fitted = new TreeMap<>();
        Linker linker = new Linker(name -> stubs.get(name));
        for (ClassNode original : written) {
            if (!isAbsent(original.name) && !hasChangedKind(original.name)) {
                ClassNode node = linker.link(original);
                node.methods.removeIf(method -> namesAbsentClass(method.desc) || isAbsent(node.name, method));
                removeAbsentFields(node);
                fitted.put(node.name, node);
            }
        }
        return fitted;
    }

    private boolean isAbsent(String name) {
        return standard.containsKey(name) && !stubs.containsKey(name);
    }

    private boolean hasChangedKind(String name) {
        return standard.containsKey(name) && before().isInterface(name) != now().isInterface(name);
    }

    private boolean namesAbsentClass(String descriptor) {
        return CLASS_IN_DESCRIPTOR.matcher(descriptor).results().anyMatch(match -> isAbsent(match.group(1)));
    }

    private boolean isAbsent(String owner, MethodNode method) {
        return before().declaresMethod(owner, method.name, method.desc)
            && !now().declaresMethod(owner, method.name, method.desc);
    }

    private void removeAbsentFields(ClassNode node) {
        node.fields.removeIf(field -> isAbsentField(node.name, field.name));
        for (MethodNode method : node.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof FieldInsnNode field && field.getOpcode() == Opcodes.PUTSTATIC
                    && isAbsentField(field.owner, field.name)) {
                    method.instructions.set(field, new InsnNode(Opcodes.POP));
                }
            }
        }
    }

    private boolean isAbsentField(String owner, String name) {
        return before().declaresField(owner, name) && !now().declaresField(owner, name);
    }

    private Api before() {
        return standard::get;
    }

    private Api now() {
        return stubs::get;
    }
}
