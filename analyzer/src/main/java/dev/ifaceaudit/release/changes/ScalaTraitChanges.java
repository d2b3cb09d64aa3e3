package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.scala.ScalaMember;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.frameworks.Compilers;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Resolver;
import dev.ifaceaudit.linker.Selection;
import dev.ifaceaudit.linker.Selector;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MethodInfo;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a class that mixes in a trait meets, since its compiler wrote part of that trait into it. */
record ScalaTraitChanges(TypePair pair, ScalaView before, ScalaView after) {
    private static final String INITIALIZER = "$init$";
    private static final String SETTER = "$_setter_$";

    void compare() {
        if (!pair.old().isInterface() || !pair.now().isInterface()) {
            return;
        }
        compareSuperclasses();
        if (!pair.staysOpen()) {
            return;
        }
        reviseAbstractMethods();
        compareParameters();
        for (LinkedClass mixin : pair.old().hierarchy()) {
            if (before.classes().of(mixin) != null && (mixin == pair.old() || !isJudgedItself(mixin))) {
                compareCode(mixin);
            }
        }
        pair.now().hierarchy().stream().filter(ScalaClasses::isScala).forEach(this::findNewAccessors);
    }

    private boolean isJudgedItself(LinkedClass mixin) {
        return pair.before().isApi(mixin) && pair.before().isOpen(mixin);
    }

    /** To the JVM a trait is an interface, so Scala casts it to the class that it extends. */
    private void compareSuperclasses() {
        if (before.classes().of(pair.old()) == null
                || after.classes().of(pair.now()) == null
                || !pair.old().isComplete()
                || !pair.now().isComplete()) {
            return;
        }
        LinkedClass was = superclassOf(before, pair.old());
        LinkedClass is = superclassOf(after, pair.now());
        if (is != null && pair.staysOpen() && (was == null || !was.isSubtypeOf(is.name()))) {
            Harm harm = Harm.toBoth(Harm.IMPLEMENTERS, JvmError.CLASS_CAST).onlyIn(Set.of(Language.SCALA));
            pair.observations().removeIf(seen -> is.name().equals(seen.related()));
            pair.observeInheritable(
                    ChangeKind.SUPERTYPE_ADDED,
                    is.name(),
                    harm,
                    "now extends the class " + is + ", which its implementers must extend too");
        }
        if (was != null && pair.before().isNameable(was) && (is == null || !is.isSubtypeOf(was.name()))) {
            Harm harm = Harm.toBoth(Harm.CALLERS, JvmError.CLASS_CAST).onlyIn(Set.of(Language.SCALA));
            pair.observeInheritable(
                    ChangeKind.SUPERTYPE_REMOVED, was.name(), harm, "no longer extends the class " + was);
        }
    }

    private static @Nullable LinkedClass superclassOf(ScalaView view, LinkedClass type) {
        return type.hierarchy().stream()
                .map(view.classes()::of)
                .filter(Objects::nonNull)
                .flatMap(declared -> declared.parents().stream().limit(1))
                .map(view.classes()::at)
                .filter(Objects::nonNull)
                .filter(parent -> !parent.isInterface()
                        && parent.superclass() != null
                        && !parent.name().equals("scala/AnyVal"))
                .max(Comparator.comparingInt(LinkedClass::depth))
                .orElse(null);
    }

    /** The compiler implements a trait's values and objects in each class, so Scala's sources owe nothing. */
    private void reviseAbstractMethods() {
        List<Observation> all = List.copyOf(pair.observations());
        pair.observations().clear();
        for (Observation seen : all) {
            MemberKey key = seen.owedMethod();
            Member method = key != null ? Resolver.method(pair.now(), key) : null;
            ScalaMember declared = method == null ? null : after.members().declarationOf(method);
            if (method == null
                    || after.classes().of(method.owner()) == null
                    || (declared != null && declared.isAbstract())) {
                pair.observations().add(seen);
            } else if (!isSetterOfAny(method.key(), all)) {
                String text = "holds state of the trait, which classes that were compiled before lack";
                pair.observations().add(seen.sparing(Language.SCALA).withText(text));
            }
        }
    }

    private static boolean isSetterOfAny(MemberKey setter, List<Observation> all) {
        return all.stream()
                .anyMatch(seen -> seen.member() != null
                        && seen.harm().isBreak()
                        && (setter.name().endsWith(SETTER + seen.member().name() + Compilers.SCALA_SETTER_SUFFIX)
                                || setter.name().equals(seen.member().name() + Compilers.SCALA_SETTER_SUFFIX)));
    }

    /** The parameters of a Scala 3 trait are no part of its bytecode. */
    private void compareParameters() {
        for (ScalaMember was : before.classes().named(pair.old(), MemberKey.CONSTRUCTOR)) {
            for (ScalaMember is : after.classes().named(pair.now(), MemberKey.CONSTRUCTOR)) {
                int count = was.parameters().size();
                if (is.parameters().size() < count
                        || !is.parameters().stream().skip(count).allMatch(ScalaMember.Parameter::isOptional)) {
                    pair.observe(
                            ChangeKind.PARAMETERS_CHANGED,
                            ScalaSourceChanges.TO_IMPLEMENTERS,
                            "now takes " + is.parameters().size() + " parameters instead of " + count);
                }
            }
        }
    }

    private void compareCode(LinkedClass mixin) {
        boolean isGone = pair.after().program().isAbsent(mixin.name());
        for (Member code : codeOf(mixin)) {
            Harm harm =
                    LinkChanges.harmOf(pair, new Link(code, code, Harm.IMPLEMENTERS, ChangeKind.METHOD_REMOVED, ""));
            Member served = harm.isBreak() ? servedBy(mixin, code) : null;
            if (served == null) {
                continue;
            }
            if (isGone) {
                if (pair.observations().stream().noneMatch(seen -> mixin.name().equals(seen.related()))) {
                    pair.observeInheritable(
                            ChangeKind.SUPERTYPE_REMOVED,
                            mixin.name(),
                            harm,
                            "no longer extends " + mixin + ", whose code its implementers call");
                }
                return;
            }
            String text = served.equals(code)
                    ? "was removed, and the constructors of implementers call it"
                    : "no longer has its code in " + mixin + ", where implementers call it";
            if (pair.hasBreak(served.key())) {
                pair.charge(ChangeKind.METHOD_REMOVED, served.key(), harm, text);
            } else {
                pair.observeMember(ChangeKind.METHOD_REMOVED, served.key(), mixin, harm, text);
            }
        }
    }

    private List<Member> codeOf(LinkedClass mixin) {
        return Stream.concat(
                        ScalaMembers.methodsOf(mixin).filter(ScalaMembers::isTraitCode),
                        before.helpersOf(mixin).stream()
                                .flatMap(ScalaMembers::methodsOf)
                                .filter(Member::isStatic))
                .filter(Member::isPublic)
                .toList();
    }

    /** Null if nothing calls the implementer's copy of the method any more. */
    private @Nullable Member servedBy(LinkedClass mixin, Member code) {
        if (code.key().name().equals(INITIALIZER)) {
            return code;
        }
        ScalaMembers.Helper helper = before.members().helperIn(mixin, code);
        if (helper == null
                || helper.served().isPrivate()
                || pair.before().excluded().covers(helper.served())) {
            return null;
        }
        Member served = helper.served();
        Member selected =
                Selector.select(pair.old(), served) instanceof Selection.Concrete concrete ? concrete.method() : null;
        boolean isCopied = served.isAbstract() || served.equals(selected);
        return isCopied && (pair.hasBreak(served.key()) || Resolver.method(pair.now(), served.key()) != null)
                ? served
                : null;
    }

    /** Only the class knows what {@code super} means in a trait, or which instance encloses it. */
    private void findNewAccessors(LinkedClass mixin) {
        for (MethodInfo method : mixin.info().methods()) {
            if (method.isAbstract()
                    && method.isSynthetic()
                    && pair.old().isComplete()
                    && Resolver.method(pair.old(), method.key()) == null) {
                pair.observeMember(
                        ChangeKind.ABSTRACT_METHOD_ADDED,
                        method.key(),
                        null,
                        Harm.toBinary(Harm.IMPLEMENTERS, JvmError.ABSTRACT_METHOD),
                        "is a new accessor of the trait, which classes that were compiled before lack");
            }
        }
    }
}
