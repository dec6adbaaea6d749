package dev.charmingrealm.sandbox.link;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** Events gain parameters from one version to the next. This pairs a constructor with its like in another version. */
public final class Constructors {
    public static final int NONE = -1;

    private Constructors() {
    }

    /** The descriptor of the constructor that takes most of these arguments, and then asks for fewest others. */
    public static Optional<String> closest(String wanted, ClassNode owner) {
        Comparator<String> fit = Comparator.<String, Boolean>comparing(wanted::equals)
            .thenComparing(offered -> Arrays.stream(sources(wanted, offered)).filter(at -> at != NONE).count())
            .thenComparing(offered -> -Type.getArgumentTypes(offered).length);
        return owner.methods.stream()
            .filter(method -> method.name.equals("<init>") && (method.access & Opcodes.ACC_SYNTHETIC) == 0)
            .map(method -> method.desc)
            .max(fit);
    }

    /** For each parameter of `offered`, the index of the argument of `wanted` that fills it: the next of its type. */
    public static int[] sources(String wanted, String offered) {
        Type[] unused = Type.getArgumentTypes(wanted);
        return Arrays.stream(Type.getArgumentTypes(offered)).mapToInt(type -> {
            int index = Arrays.asList(unused).indexOf(type);
            if (index != NONE) {
                unused[index] = null;
            }
            return index;
        }).toArray();
    }
}
