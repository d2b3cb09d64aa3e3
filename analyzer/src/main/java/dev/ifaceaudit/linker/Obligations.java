package dev.ifaceaudit.linker;

import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Methods;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the inherited methods of a class that a call would fail on. Safe for several threads. */
public final class Obligations {
    private final Map<LinkedClass, List<Unmet>> ofSuperclasses = new ConcurrentHashMap<>();

    /**
     * A call of {@code declaration} on an instance of the class fails, or cannot be told not to.
     *
     * @param selection a {@link Selection.Concrete} here is a method that is not public, where an interface needs one
     */
    public record Unmet(Member declaration, Selection selection) {}

    /** What a superclass met stays met unless this class declares that method again, so only the rest is selected anew. */
    public List<Unmet> unmetBy(LinkedClass type) {
        List<Unmet> unmet = new ArrayList<>(0);
        LinkedClass superclass = type.superclass();
        if (superclass != null) {
            for (Unmet inherited : unmetBySuperclass(superclass)) {
                check(type, inherited.declaration(), unmet);
            }
        }
        for (LinkedClass added : type.addedInterfaces()) {
            Methods methods = added.info().methods();
            for (int i = 0; i < methods.size(); i++) {
                MethodInfo method = methods.get(i);
                if (method.isVirtual()) {
                    check(type, new Member(added, method), unmet);
                }
            }
        }
        Methods declared = type.info().methods();
        for (int i = 0; i < declared.size(); i++) {
            if (declared.has(i, Flags.PUBLIC) && !declared.has(i, Flags.ABSTRACT)) {
                continue;
            }
            MethodInfo method = declared.get(i);
            if (method.isVirtual() && method.isAbstract()) {
                check(type, new Member(type, method), unmet);
            }
            if (superclass != null && method.isVirtual() && !method.isPublic()) {
                for (Member declaration : Selector.mostSpecific(superclass, method.key())) {
                    check(type, declaration, unmet);
                }
            }
        }
        return List.copyOf(unmet);
    }

    private List<Unmet> unmetBySuperclass(LinkedClass superclass) {
        List<Unmet> unmet = ofSuperclasses.get(superclass);
        if (unmet == null) {
            unmet = unmetBy(superclass);
            ofSuperclasses.put(superclass, unmet);
        }
        return unmet;
    }

    private static void check(LinkedClass type, Member declaration, List<Unmet> unmet) {
        Selection selection = Selector.select(type, declaration);
        boolean met = selection instanceof Selection.Concrete concrete
                && (concrete.method().isPublic() || !declaration.owner().isInterface());
        if (!met) {
            unmet.add(new Unmet(declaration, selection));
        }
    }
}
