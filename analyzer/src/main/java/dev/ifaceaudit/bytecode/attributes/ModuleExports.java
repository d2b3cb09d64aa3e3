package dev.ifaceaudit.bytecode.attributes;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/**
 * What a module descriptor says about packages, by their internal names.
 *
 * @param exported those that it exports to every module
 * @param packages all that it has; empty if it does not list them
 */
public record ModuleExports(Set<String> exported, Set<String> packages) {

    /** Null if the file is damaged. */
    public static @Nullable ModuleExports read(byte[] bytes) {
        ModuleExports module = new ModuleExports(new HashSet<>(), new HashSet<>());
        ModuleVisitor directives = new ModuleVisitor(Opcodes.ASM9) {
            @Override
            public void visitPackage(String name) {
                module.packages.add(name);
            }

            @Override
            public void visitExport(String name, int flags, String @Nullable ... friends) {
                if (friends == null || friends.length == 0) {
                    module.exported.add(name);
                }
            }
        };
        try {
            ClassReader reader = new ClassReader(bytes);
            reader.accept(
                    new ClassVisitor(Opcodes.ASM9) {
                        @Override
                        public ModuleVisitor visitModule(String name, int flags, @Nullable String version) {
                            return directives;
                        }
                    },
                    Attributes.WITHOUT_CODE);
            return (reader.getAccess() & Opcodes.ACC_MODULE) == 0 ? null : module;
        } catch (RuntimeException e) {
            // ASM does not validate: damage surfaces as whichever exception the first wrong offset causes.
            return null;
        }
    }
}
