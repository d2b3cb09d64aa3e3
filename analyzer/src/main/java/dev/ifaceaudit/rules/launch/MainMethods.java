package dev.ifaceaudit.rules.launch;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MemberKey;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each launcher demands of a main class. An answer completes "the class ...", and is null if the class will do. */
final class MainMethods {
    private static final MemberKey WITH_ARGUMENTS = MemberKey.of("main", "([Ljava/lang/String;)V");
    private static final MemberKey WITHOUT_ARGUMENTS = MemberKey.of("main", "()V");

    private MainMethods() {}

    /** JLS 12.1.4 up to Java 24. */
    static @Nullable String classicProblem(LinkedClass type) {
        Member main = find(type, WITH_ARGUMENTS);
        return main != null && main.isPublic() && main.isStatic() ? null : "has no public static void main(String[])";
    }

    /** The same from Java 25 on. */
    static @Nullable String flexibleProblem(LinkedClass type) {
        Member main = find(type, WITH_ARGUMENTS);
        if (main == null || main.isPrivate()) {
            main = find(type, WITHOUT_ARGUMENTS);
        }
        if (main == null || main.isPrivate()) {
            return "has no void main(String[]) or void main() that is not private";
        }
        if (main.isStatic()) {
            return null;
        }
        if (!type.info().isConcrete()) {
            return "is abstract, and its main is not static";
        }
        Member constructor = type.declaredMethod(MemberKey.NO_ARGUMENT_CONSTRUCTOR);
        return constructor == null || constructor.isPrivate()
                ? "has a main that is not static, and no constructor without parameters that is not private"
                : null;
    }

    /** Boot's launcher looks in the class alone, and ignores access. Its later releases also take no parameters. */
    static @Nullable String bootProblem(LinkedClass type) {
        boolean declared = type.info().methods().stream()
                .anyMatch(method -> method.name().equals("main")
                        && method.has(Flags.STATIC)
                        && Stream.of(WITH_ARGUMENTS, WITHOUT_ARGUMENTS)
                                .anyMatch(key -> key.descriptor()
                                        .parameters()
                                        .equals(method.descriptor().parameters())));
        return declared ? null : "does not itself declare a static main(String[])";
    }

    /** Superclasses come before interfaces, whose static and private methods are not inherited. */
    private static @Nullable Member find(LinkedClass type, MemberKey key) {
        Stream<LinkedClass> above = type.supertypes().stream().sorted(Comparator.comparing(LinkedClass::isInterface));
        return Stream.concat(Stream.of(type), above)
                .flatMap(owner -> Stream.ofNullable(owner.declaredMethod(key)))
                .filter(main ->
                        main.owner() == type || !main.owner().isInterface() || !main.has(Flags.STATIC | Flags.PRIVATE))
                .findFirst()
                .orElse(null);
    }
}
