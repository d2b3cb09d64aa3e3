package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolution;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.Arrays;

/**
 * The references that passed at one site and would pass at any other of its loader, so that they are checked once. Threads may race:
 * the loser only checks a reference again.
 */
final class SettledReferences {
    private final Linker linker;
    private final OfLoader[] byLoader;

    /** Loaders share a reference, but not what it comes to. */
    static final class OfLoader {
        private final boolean[] byId;

        private OfLoader(int referenceCount) {
            this.byId = new boolean[referenceCount];
        }

        boolean contains(Reference reference) {
            return byId[reference.id()];
        }

        void add(Reference reference) {
            byId[reference.id()] = true;
        }
    }

    SettledReferences(Linker linker) {
        this.linker = linker;
        this.byLoader = new OfLoader[linker.program().loaderCount()];
        Arrays.setAll(byLoader, loader -> new OfLoader(linker.program().referenceCount()));
    }

    OfLoader of(LinkedClass user) {
        return byLoader[user.loaderIndex()];
    }

    void passedClass(Site.Code site) {
        LinkedClass named = linker.program().find(site.type(), site.reference().owner());
        if (named != null && (named == site.type() || linker.access().isOpenToAll(named))) {
            of(site.type()).add(site.reference());
        }
    }

    void passedMember(Site.Code site, Resolution.Found found) {
        Reference reference = site.reference();
        Use use = reference.use();
        Member member = found.member();
        boolean dependsOnMethod = member.isFinal() && (use == Use.PUT_FIELD || use == Use.PUT_STATIC);
        boolean dependsOnClass = !member.isPublic()
                || member.has(Flags.NATIVE)
                || (use == Use.INVOKE_SPECIAL && !member.key().isConstructor())
                || reference.owner().startsWith("[")
                || !linker.access().isOpenToAll(found.named());
        // No other class shares a class's references to itself.
        if (!dependsOnMethod && (found.named() == site.type() || !dependsOnClass)) {
            of(site.type()).add(reference);
        }
    }
}
