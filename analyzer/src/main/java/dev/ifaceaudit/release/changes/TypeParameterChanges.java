package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.JavaType.Variable;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.TypeParameter;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compares the type parameters of a type, and says with which arguments old clients see it in each release. */
final class TypeParameterChanges {

    private final LinkedClass old;
    private final LinkedClass now;
    private final List<TypeParameter> was;
    private final List<TypeParameter> is;
    private final ClassType oldThis;
    private final ClassType newThis;

    TypeParameterChanges(Releases releases, LinkedClass old, LinkedClass now) {

        this.old = old;
        this.now = now;
        this.was = releases.before().generics().signatureOf(old).typeParameters();
        this.is = releases.after().generics().signatureOf(now).typeParameters();
        this.oldThis = releases.before().generics().thisType(old);
        this.newThis = releases.after().generics().thisType(now);
    }

    /** When the number of parameters changes, here or in an enclosing class, only clients of the raw type are left to hurt. */
    ClassType oldViewer() {
        return oldThis.equals(newThis) ? oldThis : ClassType.raw(old.name());
    }

    ClassType newViewer() {
        return oldThis.equals(newThis) ? newThis : ClassType.raw(now.name());
    }

    /** The new type with each parameter standing for its old namesake; null unless the same names have another order. */
    @Nullable
    ClassType newViewerByName() {
        if (was.size() < 2 || !oldThis.equals(newThis)) {
            return null;
        }
        List<String> oldNames = was.stream().map(TypeParameter::name).toList();
        List<String> newNames = is.stream().map(TypeParameter::name).toList();
        if (oldNames.equals(newNames) || !oldNames.containsAll(newNames)) {
            return null;
        }
        List<JavaType> arguments = newNames.stream()
                .<JavaType>map(name -> new Variable(now.name(), oldNames.indexOf(name), name))
                .toList();
        return new ClassType(now.name(), arguments, newThis.outer());
    }

    void compare(TypePair pair, boolean reordered) {
        if (!reordered && Overriders.haveSameBounds(was, is)) {
            return;
        }
        boolean breaks = !was.isEmpty() && (reordered || was.size() != is.size() || isTighter(pair));
        pair.observe(
                ChangeKind.TYPE_PARAMETERS_CHANGED,
                Harm.toSource(Harm.clients(true, pair.staysOpen())).when(breaks),
                was.isEmpty()
                        ? "is now generic in " + text(is)
                        : is.isEmpty()
                                ? "is no longer generic"
                                : "is now generic in " + text(is) + " instead of " + text(was));
    }

    /** The old parameters stand in as a method's, which keeps their old bounds apart from the new ones. */
    private boolean isTighter(TypePair pair) {
        Function<Variable, JavaType> standIn = variable -> variable.owner().equals(old.name())
                ? new Variable(Variable.OF_METHOD, variable.position(), variable.name())
                : variable;
        Conversions conversions = new Conversions(
                pair,
                was.stream().map(parameter -> parameter.substitute(standIn)).toList());
        for (int i = 0; i < is.size(); i++) {
            Variable argument = new Variable(Variable.OF_METHOD, i, was.get(i).name());
            if (!conversions.isWithin(argument, is.get(i).substitute(standIn).bounds())) {
                return true;
            }
        }
        return false;
    }

    private static String text(List<TypeParameter> parameters) {
        return "<" + Names.brief(parameters) + ">";
    }
}
