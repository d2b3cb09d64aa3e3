package dev.ifaceaudit.bytecode.parse;

import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberKey;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The format checks of JVMS 4.8 that ASM leaves out and that later steps rely on. Each throws IllegalArgumentException. */
final class FormatRules {
    private static final int VISIBILITY = Flags.PUBLIC | Flags.PROTECTED | Flags.PRIVATE;

    private FormatRules() {}

    static void checkClass(String name, int access, @Nullable String superName, List<String> interfaces) {
        boolean isInterface = (access & Flags.INTERFACE) != 0;
        if (superName == null && !name.equals(ClassInfo.OBJECT) && !name.equals("module-info")) {
            throw new IllegalArgumentException("it has no superclass");
        }
        if (isInterface && !ClassInfo.OBJECT.equals(superName)) {
            throw new IllegalArgumentException("it is an interface whose superclass is not Object");
        }
        if ((access & Flags.FINAL) != 0 && (isInterface || (access & Flags.ABSTRACT) != 0)) {
            throw new IllegalArgumentException("it is both final and abstract");
        }
        if (interfaces.size() > 1 && new HashSet<>(interfaces).size() < interfaces.size()) {
            throw new IllegalArgumentException("it names an interface twice");
        }
    }

    static void checkField(MemberKey key) {
        if (key.descriptor().isMethod()) {
            throw new IllegalArgumentException("field " + key.name() + " has the descriptor of a method");
        }
    }

    static void checkMethod(int access, MemberKey key) {
        if (!key.descriptor().isMethod()) {
            throw new IllegalArgumentException("method " + key.name() + " has the descriptor of a field");
        }
        boolean contradictory = Integer.bitCount(access & VISIBILITY) > 1
                || ((access & Flags.ABSTRACT) != 0
                        && (access & (Flags.PRIVATE | Flags.STATIC | Flags.FINAL | Flags.NATIVE)) != 0);
        if (contradictory && !key.name().equals(MemberKey.INITIALIZER)) {
            throw new IllegalArgumentException("method " + key.name() + " has contradictory modifiers");
        }
    }
}
