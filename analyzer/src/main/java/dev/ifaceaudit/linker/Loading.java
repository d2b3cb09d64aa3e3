package dev.ifaceaudit.linker;

import dev.ifaceaudit.bytecode.parse.ParsedClass;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.MethodInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Why the JVM would refuse to load a class whose supertypes are all there (JVMS 5.3.5). Safe for several threads. */
public final class Loading {
    private final Program program;
    private final Access access;
    private final Map<LinkedClass, Boolean> refused = new ConcurrentHashMap<>();

    /** The grounds for a refusal. */
    public enum Reason {
        CIRCULAR,
        WRONG_KIND,
        FINAL_CLASS,
        SEALED,
        INACCESSIBLE,
        FINAL_METHOD
    }

    /** One ground, with the supertype that gives it and, for a final method, the method. */
    public record Refusal(
            Reason reason, LinkedClass supertype, @Nullable MethodInfo method) {}

    Loading(Program program, Access access) {
        this.program = program;
        this.access = access;
    }

    /** Whether the class or a supertype is refused, so that it never has an instance. */
    public boolean isRefused(LinkedClass type) {
        return hasRefusals(type) || type.supertypes().stream().anyMatch(this::hasRefusals);
    }

    /** Whether the class and all its supertypes are there, and the JVM accepts them. */
    public boolean canLoad(LinkedClass type) {
        return type.isComplete() && !isRefused(type) && !isUnsupported(type.definition());
    }

    private boolean hasRefusals(LinkedClass type) {
        return refused.computeIfAbsent(type, key -> !refusalsOf(key).isEmpty());
    }

    /** Whether a class file is for a later Java than the target, or for the preview features of another. */
    public boolean isUnsupported(Definition definition) {
        int supported = program.jdk().release() + Jdk.VERSION_OFFSET;
        ParsedClass parsed = definition.parsed();
        return parsed.majorVersion() > supported || (parsed.preview() && parsed.majorVersion() != supported);
    }

    public List<Refusal> refusalsOf(LinkedClass type) {
        if (type.isJdk()) {
            return List.of();
        }
        List<Refusal> refusals = new ArrayList<>(0);
        String superName = type.info().superName();
        if (superName != null) {
            checkSupertype(type, superName, false, refusals);
        }
        for (String name : type.info().interfaces()) {
            checkSupertype(type, name, true, refusals);
        }
        for (LinkedClass above = type.superclass(); above != null; above = above.superclass()) {
            for (int index : above.finalMethods()) {
                MethodInfo fixed = above.info().methods().get(index);
                MethodInfo method = type.info().methods().find(fixed.key());
                if (method != null
                        && method.isVirtual()
                        && (!fixed.isPackagePrivate() || type.sharesPackageWith(above))) {
                    refusals.add(new Refusal(Reason.FINAL_METHOD, above, fixed));
                }
            }
        }
        return List.copyOf(refusals);
    }

    private void checkSupertype(LinkedClass type, String name, boolean asInterface, List<Refusal> refusals) {
        LinkedClass supertype = program.find(type, name);
        Reason reason = supertype == null ? null : reasonAgainst(type, supertype, asInterface);
        if (supertype != null && reason != null) {
            refusals.add(new Refusal(reason, supertype, null));
        }
    }

    private @Nullable Reason reasonAgainst(LinkedClass type, LinkedClass supertype, boolean asInterface) {
        ClassInfo info = supertype.info();
        if (program.isCircular(type) && program.isCircular(supertype)) {
            return Reason.CIRCULAR;
        }
        if (supertype.isInterface() != asInterface) {
            return Reason.WRONG_KIND;
        }
        if (info.isFinal()) {
            return Reason.FINAL_CLASS;
        }
        boolean permitted = !info.isSealed()
                || (info.permittedSubclasses().contains(type.name())
                        && (!program.modules().hasModules() || program.moduleOf(type) == program.moduleOf(supertype))
                        && (supertype.isJdk() || type.sharesLoaderWith(supertype))
                        && (type.info().isPublic() || type.sharesPackageWith(supertype)));
        if (!permitted) {
            return Reason.SEALED;
        }
        return access.canAccess(type, supertype) ? null : Reason.INACCESSIBLE;
    }
}
