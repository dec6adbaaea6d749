package dev.charmingrealm.sandbox.apigen;

import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes the API that plugins run against. Every signature comes from the stubs. A body comes from the hand-written
 * class of the same name or from a rule; without either, it throws and names its member.
 */
final class ApiGenerator {
    private final Map<String, ClassNode> stubs;
    private final Map<String, ClassNode> written;
    private final EventBodies events;
    private final ForwardingBodies forwarding;

    ApiGenerator(Map<String, ClassNode> standard, Map<String, ClassNode> stubs, Map<String, ClassNode> written)
            throws IOException {
        this.stubs = stubs;
        this.written = written;
        events = new EventBodies(stubs, new EventTable(standard, stubs));
        forwarding = new ForwardingBodies(stubs, written);
    }

    Collection<ClassNode> generate() {
        Map<String, ClassNode> classes = new TreeMap<>(written);
        stubs.values().forEach(stub -> classes.put(stub.name, complete(stub)));
        return classes.values();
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
        } else if (FormerEnumBodies.suits(stub)) {
            FormerEnumBodies.addConstants(result, stub);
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
}
