package dev.charmingrealm.sandbox.apigen;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Bodies that pass their arguments on: from a bridge, to an XBodies class, to the server, or to a superclass. */
final class ForwardingBodies {
    private static final String BUKKIT = "org/bukkit/Bukkit";
    private static final String SERVER = "org/bukkit/Server";
    private static final Set<String> EXCEPTIONS = Set.of("java/lang/Exception", "java/lang/RuntimeException");
    private static final List<Type> MESSAGE_AND_CAUSE = List.of(Type.getType(String.class),
        Type.getType(Throwable.class));

    private final Map<String, ClassNode> stubs;
    private final Map<String, ClassNode> written;

    ForwardingBodies(Map<String, ClassNode> stubs, Map<String, ClassNode> written) {
        this.stubs = stubs;
        this.written = written;
    }

    boolean write(ClassNode owner, MethodNode method, GeneratorAdapter code) {
        boolean isWritten = toBridged(owner, method, code) || toHandWritten(owner, method, code)
            || toServer(owner, method, code) || toException(owner, method, code) || toSuper(owner, method, code);
        if (isWritten) {
            code.returnValue();
        }
        return isWritten;
    }

    private boolean toBridged(ClassNode owner, MethodNode method, GeneratorAdapter code) {
        String parameters = method.desc.substring(0, method.desc.indexOf(')') + 1);
        Optional<MethodNode> bridged = stubs.get(owner.name).methods.stream()
            .filter(other -> other.name.equals(method.name) && other.desc.startsWith(parameters))
            .filter(other -> !Code.has(other.access, Opcodes.ACC_BRIDGE))
            .findFirst();
        if (!Code.has(method.access, Opcodes.ACC_BRIDGE) || bridged.isEmpty()) {
            return false;
        }
        boolean isInterface = Code.has(owner.access, Opcodes.ACC_INTERFACE);
        code.loadThis();
        code.loadArgs();
        code.visitMethodInsn(isInterface ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL, owner.name, method.name,
            bridged.get().desc, isInterface);
        return true;
    }

    /** The static method of that name in XBodies, which takes the receiver first. */
    private boolean toHandWritten(ClassNode owner, MethodNode method, GeneratorAdapter code) {
        ClassNode bodies = written.get("dev/charmingrealm/sandbox/api/" + Code.simpleName(owner.name) + "Bodies");
        boolean isStatic = Code.has(method.access, Opcodes.ACC_STATIC);
        String descriptor = isStatic ? method.desc : "(L" + owner.name + ";" + method.desc.substring(1);
        if (bodies == null || Code.find(bodies, method.name, descriptor) == null) {
            return false;
        }
        if (!isStatic) {
            code.loadThis();
        }
        code.loadArgs();
        code.visitMethodInsn(Opcodes.INVOKESTATIC, bodies.name, method.name, descriptor, false);
        return true;
    }

    private boolean toServer(ClassNode owner, MethodNode method, GeneratorAdapter code) {
        if (!owner.name.equals(BUKKIT) || Code.find(stubs.get(SERVER), method.name, method.desc) == null) {
            return false;
        }
        code.visitMethodInsn(Opcodes.INVOKESTATIC, BUKKIT, "getServer", "()L" + SERVER + ";", false);
        code.loadArgs();
        code.visitMethodInsn(Opcodes.INVOKEINTERFACE, SERVER, method.name, method.desc, true);
        return true;
    }

    /** The constructors of the classes that a server extends, whose own state is not modelled. */
    private static boolean toSuper(ClassNode owner, MethodNode method, GeneratorAdapter code) {
        boolean isForServers = owner.name.matches(".*(\\$Spigot|/InventoryView|/PotionEffectType)");
        if (!isForServers || !method.name.equals(Code.CONSTRUCTOR)) {
            return false;
        }
        code.loadThis();
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, owner.superName, Code.CONSTRUCTOR, "()V", false);
        return true;
    }

    private static boolean toException(ClassNode owner, MethodNode method, GeneratorAdapter code) {
        if (!EXCEPTIONS.contains(owner.superName)) {
            return false;
        }
        if (method.name.equals("getCause") || method.name.equals("getMessage")) {
            code.loadThis();
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, owner.superName, method.name, method.desc, false);
            return true;
        }
        List<Type> parameters = List.of(Type.getArgumentTypes(method.desc));
        List<Type> passed = MESSAGE_AND_CAUSE.stream().filter(parameters::contains).toList();
        if (!method.name.equals(Code.CONSTRUCTOR) || passed.size() != parameters.size()) {
            return false;
        }
        code.loadThis();
        passed.forEach(type -> code.loadArg(parameters.indexOf(type)));
        String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, passed.toArray(Type[]::new));
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, owner.superName, Code.CONSTRUCTOR, descriptor, false);
        return true;
    }
}
