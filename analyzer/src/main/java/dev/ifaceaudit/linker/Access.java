package dev.ifaceaudit.linker;

import dev.ifaceaudit.input.JdkPackage;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.modules.NamedModule;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Access control (JVMS 5.4.4), with what modules read and export. */
public final class Access {
    private final Program program;
    private final Set<String> opened = new HashSet<>();

    /** Why a public class may be out of bounds. */
    public enum Barrier {
        NOT_READ,
        NOT_EXPORTED
    }

    /** The packages are {@code MODULE/PACKAGE}, as launch flags name them; the inputs' manifests add theirs. */
    Access(Program program, List<String> openedPackages) {
        this.program = program;
        opened.addAll(openedPackages);
        for (Origin origin : program.origins()) {
            if (origin.role() == Origin.Role.INPUT) {
                opened.addAll(origin.launch().openedPackages());
            }
        }
    }

    public boolean canAccess(LinkedClass from, LinkedClass type) {
        return type.info().isPublic() ? barrierBetween(from, type) == null : from.sharesPackageWith(type);
    }

    /** What keeps a public class from another; null if nothing does. */
    public @Nullable Barrier barrierBetween(LinkedClass from, LinkedClass type) {
        NamedModule reader = program.moduleOf(from);
        if (reader == null && type.isJdk()) {
            return encapsulation(from, type) == null ? null : Barrier.NOT_EXPORTED;
        }
        NamedModule owner = program.moduleOf(type);
        if (!program.modules().reads(reader, owner)) {
            return Barrier.NOT_READ;
        }
        boolean open = owner == null
                || program.modules().exports(owner, type.packageName(), reader)
                || (reader == null && opened.contains(owner.name() + "/" + Names.binary(type.packageName())));
        return open ? null : Barrier.NOT_EXPORTED;
    }

    /** {@code MODULE/PACKAGE} if that keeps a public class of the JDK from the accessing class; else null. */
    private @Nullable String encapsulation(LinkedClass from, LinkedClass type) {
        String closed = closedPackageOf(type);
        // A module of the JDK that is audited as an input has its qualified exports.
        return closed == null || program.jdk().hides(from.name()) ? null : closed;
    }

    public boolean isOpenToAll(LinkedClass type) {

        return type.info().isPublic()
                && closedPackageOf(type) == null
                && (!program.modules().hasModules() || isOpenToEveryModule(type));
    }

    /** Only java.base is read by all. */
    private boolean isOpenToEveryModule(LinkedClass type) {
        NamedModule owner = program.moduleOf(type);
        return owner != null
                && owner.name().equals("java.base")
                && owner.exportsToAll(Names.binary(type.packageName()));
    }

    private @Nullable String closedPackageOf(LinkedClass type) {
        if (!type.isJdk() || !type.info().isPublic()) {
            return null;
        }
        JdkPackage found = program.jdk().findPackage(type.packageName());
        if (found == null || found.exported()) {
            return null;
        }
        String name = found.module() + "/" + Names.binary(type.packageName());
        return opened.contains(name) ? null : name;
    }

    /** Whether code may use a member that it names through a class. What depends on a missing class is allowed. */
    public boolean canAccess(LinkedClass from, LinkedClass named, Member member) {
        LinkedClass declarer = member.owner();
        if (member.isPublic() || from == declarer) {
            return true;
        }
        if (member.isPrivate()) {
            return areNestmates(from, declarer);
        }
        if (from.sharesPackageWith(declarer)) {
            return true;
        }
        if (!member.isProtected() || from.isInterface()) {
            return false;
        }
        boolean related = member.isStatic() || from.isSubtypeOf(named) || named.isSubtypeOf(from);
        return (from.isSubtypeOf(declarer) && related) || !from.hasKnownSuperclasses();
    }

    private boolean areNestmates(LinkedClass first, LinkedClass second) {
        String claimed = claimedHost(first);
        if (!claimed.equals(claimedHost(second))) {
            return false;
        }
        LinkedClass host = program.find(first, claimed);
        // A damaged host has a finding of its own.
        return host == null ? !program.isAbsent(first, claimed) : admits(host, first) && admits(host, second);
    }

    private static String claimedHost(LinkedClass type) {
        return Objects.requireNonNullElse(type.info().nesting().host(), type.name());
    }

    private static boolean admits(LinkedClass host, LinkedClass member) {
        return host == member
                || (host.sharesPackageWith(member)
                        && host.info().nesting().nestMembers().contains(member.name()));
    }
}
