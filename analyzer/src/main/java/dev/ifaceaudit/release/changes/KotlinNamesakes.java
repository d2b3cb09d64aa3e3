package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Kind;
import dev.ifaceaudit.bytecode.attributes.KotlinDeclaration.Parameter;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import java.util.ArrayList;
import java.util.List;

/** What a use of an old declaration's name can mean in the new release. */
final class KotlinNamesakes {
    private KotlinNamesakes() {}

    static List<KotlinDeclaration> of(KotlinDeclaration old, Member subject, TypePair pair) {
        KotlinDeclarations before = KotlinView.declarationsIn(pair.before());
        KotlinDeclarations after = KotlinView.declarationsIn(pair.after());
        if (before.isFacade(pair.old())) {
            List<KotlinDeclaration> here = after.in(pair.now()).stream()
                    .filter(now -> now.name().equals(old.name()))
                    .toList();
            return here.contains(old) ? here : inPackage(old, pair.old(), pair.after());
        }
        LinkedClass scope = before.isOfCompanion(subject) ? after.companionOf(pair.now()) : pair.now();
        List<KotlinDeclaration> found = new ArrayList<>();
        for (LinkedClass type : scope == null
                ? List.<LinkedClass>of()
                : old.kind() == Kind.CONSTRUCTOR ? List.of(scope) : scope.hierarchy()) {
            after.in(type).stream().filter(now -> now.name().equals(old.name())).forEach(found::add);
        }
        if (old.kind() == Kind.CONSTRUCTOR
                && !found.contains(old)
                && !pair.wasOpen()
                && pair.old().info().nesting().outer() == null) {
            found.addAll(after.inPackage(pair.old().packageName(), simpleNameOf(pair.old())));
        }
        return withInheritedDefaults(found);
    }

    /** An override cannot declare defaults, and has those of what it overrides. The nearest comes first. */
    private static List<KotlinDeclaration> withInheritedDefaults(List<KotlinDeclaration> found) {
        List<KotlinDeclaration> visible = new ArrayList<>();
        for (KotlinDeclaration declaration : found) {
            boolean isOverridden =
                    visible.stream().anyMatch(nearer -> nearer.keys().equals(declaration.keys()));
            if (!isOverridden || declaration.parameters().stream().anyMatch(Parameter::hasDefault)) {
                visible.add(declaration);
            }
        }
        return visible;
    }

    /** The top-level declarations that have the name of an old one. A class stands in as an alias of itself. */
    static List<KotlinDeclaration> inPackage(KotlinDeclaration old, LinkedClass facade, Release after) {
        KotlinDeclarations declarations = KotlinView.declarationsIn(after);
        List<KotlinDeclaration> found = new ArrayList<>(declarations.inPackage(facade.packageName(), old.name()));
        LinkedClass type = after.program()
                .find(facade.packageName().isEmpty() ? old.name() : facade.packageName() + "/" + old.name());
        if (old.kind() == Kind.TYPE_ALIAS && type != null && after.isNameable(type)) {
            found.add(old);
        }
        return found;
    }

    static String simpleNameOf(LinkedClass type) {
        return type.name().substring(type.name().lastIndexOf('/') + 1);
    }
}
