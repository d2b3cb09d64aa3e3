package dev.ifaceaudit.rules.contract;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.rules.Locations;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code serialization-protocol}: what the JDK finds by reflection in a serializable class must be just so. */
final class SerializationRule {
    private static final Breach.Kind BREACH = new Breach.Kind(
            Rule.SERIALIZATION_PROTOCOL,
            "Declare hooks and constructors exactly as java.io.Serializable and Externalizable document them.");

    private static final String SERIALIZABLE = "java/io/Serializable";
    private static final String EXTERNALIZABLE = "java/io/Externalizable";
    private static final MemberKey WRITE_REPLACE = MemberKey.of("writeReplace", "()Ljava/lang/Object;");

    /** The start of each hook's descriptor, by its name. */
    private static final Map<String, String> HOOKS = Map.of(
            "readObject", "(Ljava/io/ObjectInputStream;)",
            "writeObject", "(Ljava/io/ObjectOutputStream;)",
            "readObjectNoData", "()",
            "readResolve", "()",
            "writeReplace", "()");

    private SerializationRule() {}

    static void check(LinkedClass type, Program program, List<Breach> breaches) {
        LinkedClass serializable =
                type.isInterface() || !type.isSubtypeOf(SERIALIZABLE) ? null : program.find(SERIALIZABLE);
        if (serializable == null) {
            return;
        }
        for (MethodInfo method : type.info().methods()) {
            String parameters = method.isSynthetic() || method.isAbstract() ? null : HOOKS.get(method.name());
            String flaw =
                    parameters != null && method.descriptor().text().startsWith(parameters) ? flawOf(method) : null;
            if (flaw != null) {
                String problem = "has a " + method.name() + " that serialization ignores, because it " + flaw;
                breaches.add(Breach.ofClass(BREACH, type, serializable, Locations.of(serializable), problem)
                        .in(new Member(type, method)));
            }
        }
        if (!needsConstructor(type)) {
            return;
        }
        LinkedClass externalizable = type.isSubtypeOf(EXTERNALIZABLE) ? program.find(EXTERNALIZABLE) : null;
        if (externalizable == null) {
            checkBaseConstructor(type, breaches);
            return;
        }
        Member constructor = type.declaredMethod(MemberKey.NO_ARGUMENT_CONSTRUCTOR);
        if (constructor == null || !constructor.isPublic()) {
            String problem = "is Externalizable, but has no public constructor without parameters";
            breaches.add(Breach.ofClass(BREACH, type, externalizable, Locations.of(externalizable), problem));
        }
    }

    private static @Nullable String flawOf(MethodInfo hook) {
        boolean substitutes = hook.name().equals("readResolve") || hook.name().equals("writeReplace");
        if (hook.isStatic()) {
            return "is static";
        }
        if (!hook.descriptor().result().equals(substitutes ? "Ljava/lang/Object;" : "V")) {
            return "does not return " + (substitutes ? "Object" : "void");
        }
        return substitutes || hook.isPrivate() ? null : "is not private";
    }

    private static boolean needsConstructor(LinkedClass type) {
        if (!type.info().isConcrete()
                || !type.isComplete()
                || type.isSubtypeOf("java/lang/Enum")
                || type.isSubtypeOf("java/lang/Record")) {
            return false;
        }
        Member replacement = Resolver.method(type, WRITE_REPLACE);
        return replacement == null
                || replacement.isStatic()
                || (replacement.owner() != type && replacement.isPrivate());
    }

    private static void checkBaseConstructor(LinkedClass type, List<Breach> breaches) {
        LinkedClass first = type;
        LinkedClass base = type.superclass();
        while (base != null && base.isSubtypeOf(SERIALIZABLE)) {
            first = base;
            base = base.superclass();
        }
        Member constructor = base == null ? null : base.declaredMethod(MemberKey.NO_ARGUMENT_CONSTRUCTOR);
        boolean usable = constructor != null
                && !constructor.isPrivate()
                && (!constructor.isPackagePrivate() || type.sharesPackageWith(constructor.owner()));
        if (base != null && !usable && !isSerializableUnasked(first)) {
            String problem = "cannot be deserialized: " + base
                    + ", its first superclass that is not serializable, has no usable constructor without parameters";
            breaches.add(Breach.ofClass(BREACH, type, base, Locations.of(base), problem));
        }
    }

    /** Scala makes every case class, case object and companion of one serializable, whatever it extends. */
    private static boolean isSerializableUnasked(LinkedClass type) {
        return type.info().language() == Language.SCALA
                && (type.isSubtypeOf("scala/Product") || type.name().endsWith("$"));
    }
}
