package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.Contract;
import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.generics.TypeView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.text.Glob;
import dev.ifaceaudit.text.Shortlist;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A contract whose types have been found in a program.
 *
 * @param bases the types of {@code subtype-of}
 * @param annotations the internal names of {@code annotated-with}
 */
public record BoundContract(
        Contract written,
        List<LinkedClass> bases,
        List<String> annotations,
        List<ClassAnnotation> onClass,
        List<MemberPattern> requires,
        List<MemberPattern> optional,
        List<ClassType> implemented,
        List<Model> like) {

    /** A type of {@code like}, with its abstract methods. */
    public record Model(ClassType type, List<MemberView> methods) {}

    static BoundContract of(Contract contract, TypeNames names, Generics generics) {
        Contract.Selectors selectors = Objects.requireNonNullElse(
                contract.appliesTo(), new Contract.Selectors(List.of(), List.of(), List.of()));
        List<Model> like = new ArrayList<>();
        for (Contract.WrittenType written : contract.like()) {
            ClassType type = names.resolve(written);
            TypeView view = new TypeView(generics, Objects.requireNonNull(names.find(type.name())));
            like.add(new Model(
                    type,
                    view.instanceMethods().stream()
                            .filter(MemberView::isAbstract)
                            .toList()));
        }
        return new BoundContract(
                contract,
                selectors.subtypeOf().stream().map(names::require).toList(),
                selectors.annotatedWith().stream()
                        .map(name -> names.annotation(name.text(), name))
                        .toList(),
                Stream.concat(
                                contract.header().required().stream()
                                        .map(pattern -> ClassAnnotation.of(pattern, true, names)),
                                contract.header().forbidden().stream()
                                        .map(pattern -> ClassAnnotation.of(pattern, false, names)))
                        .toList(),
                contract.requires().stream().map(names::resolve).toList(),
                contract.optional().stream().map(names::resolve).toList(),
                contract.implemented().stream().map(names::resolve).toList(),
                like);
    }

    public String name() {
        return written.name().text();
    }

    boolean selects(LinkedClass type, Program program) {
        Contract.Selectors selectors = written.appliesTo();

        return selectors != null
                && type.isOwn()
                && type.info().isConcrete()
                && !type.info().isSynthetic()
                && type.info().nesting().isNamed()
                && anyOrNone(bases, base -> base != type && type.isSubtypeOf(base))
                && anyOrNone(annotations, annotation -> Annotations.onClass(type, annotation, program))
                && anyOrNone(selectors.named(), pattern -> new Glob(pattern.text()).matches(type.toString()));
    }

    /** For a {@link Shortlist}, which is then asked with {@link #namesOf}. */
    List<List<String>> conditions() {
        Contract.Selectors selectors = Objects.requireNonNull(written.appliesTo());
        return List.of(
                selectors.named().stream().map(Setting::text).toList(),
                bases.stream().map(LinkedClass::name).toList(),
                annotations.stream().map(AnnotationInfo::simpleNameOf).toList());
    }

    /** Every name that {@link #selects} may know a class by. */
    static List<String> namesOf(LinkedClass type) {
        List<String> names = new ArrayList<>(List.of(type.toString()));
        for (LinkedClass above : type.hierarchy()) {
            names.add(above.name());
            above.info().annotations().forEach(annotation -> names.add(annotation.simpleName()));
        }
        return names;
    }

    private static <T> boolean anyOrNone(List<T> choices, Predicate<T> matches) {
        return choices.isEmpty() || choices.stream().anyMatch(matches);
    }
}
