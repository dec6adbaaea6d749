package dev.charmingrealm.sandbox.link;

import dev.charmingrealm.sandbox.boot.Renames;
import java.util.Set;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** What CraftBukkit's Commodore does to a class that was compiled for an older API. */
public final class ServerRewrites extends ClassVisitor {
    private static final String RENAMES = "dev/charmingrealm/sandbox/boot/Renames";
    private static final String MATERIALS = "[Lorg/bukkit/Material;";
    private static final String ENTITY_TYPE = "org/bukkit/entity/EntityType";
    private static final Set<String> MOVED = Set.of("org/spigotmc/event/entity/EntityMountEvent",
        "org/spigotmc/event/entity/EntityDismountEvent");
    private static final Set<String> LATER_INTERFACES = Set.of("InventoryView", "Villager$Type", "Villager$Profession",
        "Frog$Variant", "Cat$Type", "MapCursor$Type", "PatternType", "Art", "Attribute", "Biome", "Fluid", "Sound");

    private final Api target;

    public ServerRewrites(Api target, ClassVisitor next) {
        super(Opcodes.ASM9, new ClassRemapper(next, new Names(target)));
        this.target = target;
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        return new Calls(super.visitMethod(access, name, descriptor, signature, thrown));
    }

    private boolean becameInterface(String owner) {
        return Api.covers(owner) && LATER_INTERFACES.contains(simpleName(owner)) && target.isInterface(owner);
    }

    private static String simpleName(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    private final class Calls extends MethodVisitor {
        Calls(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            if (owner.equals(ENTITY_TYPE) && name.equals("valueOf") && target.declaresField(owner, "OAK_BOAT")) {
                super.visitLdcInsn(simpleName(owner));
                super.visitMethodInsn(Opcodes.INVOKESTATIC, RENAMES, "newest",
                    "(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;", false);
            }
            boolean isChanged = opcode != Opcodes.INVOKESPECIAL && becameInterface(owner);
            super.visitMethodInsn(isChanged && opcode == Opcodes.INVOKEVIRTUAL ? Opcodes.INVOKEINTERFACE : opcode,
                owner, name, descriptor, isInterface || isChanged);
            if (name.equals("values") && descriptor.equals("()" + MATERIALS) && Api.covers(owner)) {
                super.visitMethodInsn(Opcodes.INVOKESTATIC, RENAMES, "withoutLegacy",
                    "([Ljava/lang/Enum;)[Ljava/lang/Enum;", false);
                super.visitTypeInsn(Opcodes.CHECKCAST, MATERIALS);
            }
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle factory, Object... arguments) {
            for (int index = 0; index < arguments.length; index++) {
                if (arguments[index] instanceof Handle handle && becameInterface(handle.getOwner())) {
                    int tag = handle.getTag() == Opcodes.H_INVOKEVIRTUAL ? Opcodes.H_INVOKEINTERFACE : handle.getTag();
                    arguments[index] = new Handle(tag, handle.getOwner(), handle.getName(), handle.getDesc(), true);
                }
            }
            super.visitInvokeDynamicInsn(name, descriptor, factory, arguments);
        }
    }

    private static final class Names extends Remapper {
        private final Api target;

        Names(Api target) {
            this.target = target;
        }

        @Override
        public String map(String name) {
            return MOVED.contains(name) && target.find(name) == null ? name.replace("spigotmc", "bukkit") : name;
        }

        @Override
        public String mapFieldName(String owner, String name, String descriptor) {
            String newest = Api.covers(owner) ? Renames.newest(name, simpleName(owner)) : name;
            return !newest.equals(name) && !target.declaresField(owner, name)
                && target.declaresField(owner, newest) ? newest
                : name;
        }
    }
}
