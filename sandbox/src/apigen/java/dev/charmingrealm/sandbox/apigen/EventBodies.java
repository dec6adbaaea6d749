package dev.charmingrealm.sandbox.apigen;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Makes events into bags of the properties that events.txt lists, each with its handler list. */
final class EventBodies {
    private static final String EVENT = "org/bukkit/event/Event";
    private static final String PROPERTIES = "org/bukkit/event/EventProperties";
    private static final Type HANDLER_LIST = Type.getObjectType("org/bukkit/event/HandlerList");
    private static final String HANDLERS = "handlers";
    /** A hidden constructor that takes `async`, by which any event reaches Event's own. */
    private static final String CHAIN = "(ZLjava/lang/Void;)V";
    private static final String KEY = "(L" + EVENT + ";Ljava/lang/String;Ljava/lang/String;";
    private static final Pattern ACCESSOR = Pattern.compile("(get|is|can|set)([A-Z])(\\w*)");

    private final Map<String, ClassNode> stubs;
    private final EventTable table;

    EventBodies(Map<String, ClassNode> stubs, EventTable table) {
        this.stubs = stubs;
        this.table = table;
    }

    void prepare(ClassNode node) {
        if (!isEvent(node)) {
            return;
        }
        GeneratorAdapter chain = Code.add(node, Opcodes.ACC_PROTECTED | Opcodes.ACC_SYNTHETIC, Code.CONSTRUCTOR, CHAIN);
        chain.loadThis();
        chain.loadArg(0);
        callSuper(node, chain);
        chain.returnValue();
        if (hasHandlerList(node)) {
            node.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, HANDLERS, HANDLER_LIST.toString(), null, null);
            GeneratorAdapter code = Code.add(node, Opcodes.ACC_STATIC, "<clinit>", "()V");
            code.newInstance(HANDLER_LIST);
            code.dup();
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, HANDLER_LIST.getInternalName(), Code.CONSTRUCTOR, "()V", false);
            code.putStatic(Type.getObjectType(node.name), HANDLERS, HANDLER_LIST);
            code.returnValue();
        }
    }

    boolean write(ClassNode owner, MethodNode method, GeneratorAdapter code) {
        if (!isEvent(owner)) {
            return false;
        }
        if (method.desc.equals("()" + HANDLER_LIST) && hasHandlerList(owner)) {
            code.getStatic(Type.getObjectType(owner.name), HANDLERS, HANDLER_LIST);
            code.returnValue();
            return true;
        }
        return method.name.equals(Code.CONSTRUCTOR) ? construct(owner, method, code) : access(owner, method, code);
    }

    private boolean construct(ClassNode owner, MethodNode method, GeneratorAdapter code) {
        Type[] parameters = Type.getArgumentTypes(method.desc);
        List<String> properties = table.propertiesOf(owner, method);
        if (properties == null) {
            return false;
        }
        code.loadThis();
        if (properties.contains("async")) {
            code.loadArg(properties.indexOf("async"));
        } else {
            code.push(false);
        }
        callSuper(owner, code);
        for (int index = 0; index < parameters.length; index++) {
            code.loadThis();
            code.push(properties.get(index));
            code.loadArg(index);
            code.valueOf(parameters[index]);
            define(code);
            fillField(owner, properties.get(index), index, parameters[index], code);
        }
        for (String flag : table.flagsOf(owner)) {
            code.loadThis();
            code.push(flag);
            code.push(false);
            code.valueOf(Type.BOOLEAN_TYPE);
            define(code);
        }
        code.returnValue();
        return true;
    }

    /** Expects the event, the property's name and its value on the stack. */
    private static void define(GeneratorAdapter code) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, PROPERTIES, "define",
            "(L" + EVENT + ";Ljava/lang/String;Ljava/lang/Object;)V", false);
    }

    /** A plugin's own event may read a protected field of its superclass, such as PlayerEvent.player. */
    private static void fillField(ClassNode owner, String name, int argument, Type type, GeneratorAdapter code) {
        if (owner.fields.stream().anyMatch(field -> field.name.equals(name) && field.desc.equals(type.toString()))) {
            code.loadThis();
            code.loadArg(argument);
            code.putField(Type.getObjectType(owner.name), name, type);
        }
    }

    private boolean access(ClassNode owner, MethodNode method, GeneratorAdapter code) {
        Matcher accessor = ACCESSOR.matcher(method.name);
        Type[] parameters = Type.getArgumentTypes(method.desc);
        boolean isSetter = method.name.startsWith("set");
        if (!accessor.matches() || parameters.length != (isSetter ? 1 : 0)
            || Code.has(method.access, Opcodes.ACC_STATIC)) {
            return false;
        }
        String property = accessor.group(2).toLowerCase(Locale.ROOT) + accessor.group(3);
        code.loadThis();
        code.push(table.resolve(owner, property));
        code.push(Code.describe(owner, method));
        if (isSetter) {
            code.loadArg(0);
            code.valueOf(parameters[0]);
            code.visitMethodInsn(Opcodes.INVOKESTATIC, PROPERTIES, "set", KEY + "Ljava/lang/Object;)V", false);
        } else {
            code.visitMethodInsn(Opcodes.INVOKESTATIC, PROPERTIES, "get", KEY + ")Ljava/lang/Object;", false);
            code.unbox(Type.getReturnType(method.desc));
        }
        code.returnValue();
        return true;
    }

    /** Expects `this` and `async` on the stack. */
    private static void callSuper(ClassNode node, GeneratorAdapter code) {
        boolean isLast = node.superName.equals(EVENT);
        if (!isLast) {
            code.visitInsn(Opcodes.ACONST_NULL);
        }
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, node.superName, Code.CONSTRUCTOR, isLast ? "(Z)V" : CHAIN, false);
    }

    private boolean hasHandlerList(ClassNode node) {
        return Code.find(stubs.get(node.name), "getHandlerList", "()" + HANDLER_LIST) != null;
    }

    private boolean isEvent(ClassNode node) {
        return node != null && (node.superName.equals(EVENT) || isEvent(stubs.get(node.superName)));
    }
}
