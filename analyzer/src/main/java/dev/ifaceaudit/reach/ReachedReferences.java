package dev.ifaceaudit.reach;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The references of one loader's reached code, each with the first of its least guarded uses. There can be a million, so by column. */
final class ReachedReferences {
    private final List<Reference> inOrder;

    /** By the id of a reference: the class and the method that use it, and the errors caught around every use. */
    private final @Nullable LinkedClass[] users;

    private final char[] methods;
    private final char[] guards;

    ReachedReferences(int referenceCount) {
        this.inOrder = new ArrayList<>(referenceCount);
        this.users = new LinkedClass[referenceCount];
        this.methods = new char[referenceCount];
        this.guards = new char[referenceCount];
    }

    /** Records a use, and says whether it is the first. */
    boolean add(Reference reference, Member user, int guard) {
        int id = reference.id();
        boolean first = users[id] == null;
        if (first || (guards[id] & ~guard) != 0) {
            users[id] = user.owner();
            methods[id] = (char) user.method().index();
            guards[id] = (char) (first ? guard : guards[id] & guard);
        }
        if (first) {
            inOrder.add(reference);
        }
        return first;
    }

    List<Reference> inOrder() {
        return inOrder;
    }

    LinkedClass classOfUser(Reference reached) {
        return Objects.requireNonNull(users[reached.id()]);
    }

    Member userOf(Reference reached) {
        LinkedClass user = classOfUser(reached);
        return new Member(user, user.info().methods().get(methods[reached.id()]));
    }

    int guardOf(Reference reached) {
        return guards[reached.id()];
    }
}
