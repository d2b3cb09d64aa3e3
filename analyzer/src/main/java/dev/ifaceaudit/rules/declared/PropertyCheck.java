package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.config.Policy;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds one class against {@code property} lines: a getter and a setter meet one, and so does a writable field. */
record PropertyCheck(MemberCheck check) {
    /** Null if the class has the property. */
    @Nullable
    Mismatch required(MemberPattern line) {
        List<Property> candidates = candidates(line);
        if (candidates.stream().anyMatch(property -> mismatch(line, property) == null)) {
            return null;
        }
        return line.hasAnyName() && (candidates.isEmpty() || line.annotations().isEmpty())
                ? new Mismatch(null, "it has no such getter and setter, and no such writable field")
                : mismatch(line, candidates.get(0));
    }

    /** Null if the class has no part of the property, or all of it. */
    @Nullable
    Mismatch optional(MemberPattern line) {
        List<Property> candidates = candidates(line);
        if (line.hasAnyName() && !line.annotations().isEmpty()) {
            return candidates.stream()
                    .flatMap(property -> Stream.ofNullable(mismatch(line, property)))
                    .findFirst()
                    .orElse(null);
        }
        return candidates.stream().anyMatch(property -> property.isPresent(admitsPrivate(line)))
                ? required(line)
                : null;
    }

    /** Whether all that stands in the way is a getter's result, whose class is missing or has a missing supertype. */
    boolean mayFit(MemberPattern line) {
        JavaType type = line.type().result();
        return candidates(line).stream()
                .anyMatch(property -> among(property.getters()).mayFit(accessor(line, List.of(), type))
                        && setterFault(line, property, type) == null);
    }

    private List<Property> candidates(MemberPattern line) {
        if (!line.hasAnyName()) {
            return List.of(named(line.name(), line));
        }
        return check.members().all().stream()
                .filter(view ->
                        !view.key().isConstructor() && view.owner().info().superName() != null)
                .filter(view -> view.isField() || view.erasure().size() <= 1)
                .map(Property::nameOf)
                .distinct()
                .map(name -> named(name, line))
                .filter(property -> property.parts().findAny().isPresent())
                .filter(property -> line.annotations().isEmpty()
                        || line.annotations().stream().anyMatch(annotation -> bears(property, annotation)))
                .toList();
    }

    private Property named(String name, MemberPattern line) {
        return Property.of(name, check.members(), view -> admitsPrivate(line) || view.isMemberOf(check.type()));
    }

    private static boolean admitsPrivate(MemberPattern line) {
        return line.has(MemberPattern.ANY_ACCESS) || line.has("private");
    }

    private @Nullable Mismatch mismatch(MemberPattern line, Property property) {
        Mismatch accessors = accessorFault(line, property);
        List<Mismatch> fields = new ArrayList<>();
        for (MemberView field : property.fields()) {
            Mismatch fault = fieldFault(line, field);
            if (fault == null) {
                return annotationFault(line, property);
            } else if (!field.isPrivate() || admitsPrivate(line) || !property.isPresent(false)) {
                // Beside accessors, a private field is only their storage.
                fields.add(fault);
            }
        }
        if (accessors == null) {
            return annotationFault(line, property);
        } else if (!fields.isEmpty()) {
            return new Mismatch(
                    accessors.closest(), accessors.text() + "; " + fields.get(0).text());
        }
        return property.isPresent(true)
                ? accessors
                : new Mismatch(null, accessors.text() + ", and no field " + property.name());
    }

    private @Nullable Mismatch accessorFault(MemberPattern line, Property property) {
        JavaType type = line.type().result();
        MemberPattern wanted = accessor(line, List.of(), type);
        Mismatch closest = null;
        for (MemberView getter : property.getters()) {
            if (among(List.of(getter)).required(wanted, null) == null) {
                Mismatch setter = setterFault(line, property, valueOf(line, getter));
                if (setter == null) {
                    return null;
                }
                closest = new Mismatch(
                        Objects.requireNonNullElse(setter.closest(), getter.member()),
                        "it has the getter " + getter.name() + "(), but " + setter.text());
            }
        }
        if (closest != null) {
            return closest;
        }
        Mismatch getter = property.getters().isEmpty()
                ? new Mismatch(
                        null,
                        "no getter " + property.getterNames(type.toString().equals("boolean")))
                : unfit(
                        "getter",
                        Objects.requireNonNull(among(property.getters()).required(wanted, null)));
        Mismatch setter = setterFault(line, property, type);
        if (setter != null) {
            return new Mismatch(
                    getter.closest() != null ? getter.closest() : setter.closest(),
                    "it has " + getter.text() + ", and " + setter.text());
        }
        MemberView fitting = property.setters().stream()
                .filter(view -> fault(line, view, type) == null)
                .findFirst()
                .orElseThrow();
        return new Mismatch(
                Objects.requireNonNullElse(getter.closest(), fitting.member()),
                "it has the setter " + fitting.name()
                        + Names.parameters(fitting.key().descriptor()) + ", but " + getter.text());
    }

    /** Words that can follow "it has"; null if a setter takes the value. */
    private @Nullable Mismatch setterFault(MemberPattern line, Property property, JavaType value) {
        Mismatch first = null;
        for (MemberView setter : property.setters()) {
            Mismatch fault = fault(line, setter, value);
            if (fault == null) {
                return null;
            }
            first = first == null ? unfit("setter", fault) : first;
        }
        return first != null
                ? first
                : new Mismatch(null, "no setter " + property.setterNames(Names.type(value, Names.Detail.RAW)));
    }

    /** A setter may return anything. */
    private @Nullable Mismatch fault(MemberPattern line, MemberView setter, JavaType value) {
        return among(List.of(setter))
                .required(accessor(line, List.of(value), setter.type().result()), null);
    }

    /** A field of a narrower type can be read as the line's type, but not written. */
    private @Nullable Mismatch fieldFault(MemberPattern line, MemberView field) {
        MemberPattern wanted =
                new MemberPattern(List.of(), modifiersOf(line), true, field.name(), line.type(), List.of());
        List<String> differences = Modifiers.differences(wanted, field, check.type());
        if (field.isFinal()) {
            differences.add("is final");
        }
        JavaType held = field.type().result();
        MemberPattern write = accessor(line, List.of(valueOf(line, field)), held);
        if (!check.fit().differences(wanted, field.type()).isEmpty()
                || !check.fit().differences(write, method(List.of(held), held)).isEmpty()) {
            differences.add("has the type " + held + ", not " + line.type().result());
        }
        return differences.isEmpty() ? null : Mismatch.of("the field, ", field, List.of(), check.type(), differences);
    }

    private @Nullable Mismatch annotationFault(MemberPattern line, Property property) {
        String lacking = line.annotations().stream()
                .filter(annotation -> !bears(property, annotation))
                .map(annotation -> "@" + Names.binary(annotation))
                .collect(Collectors.joining(" and "));
        return lacking.isEmpty()
                ? null
                : new Mismatch(null, "no getter, setter or field of " + property.name() + " bears " + lacking);
    }

    /** Frameworks read an annotation from an accessor or from the field behind it, even a superclass's private one. */
    private boolean bears(Property property, String annotation) {
        boolean exactly = check.fit().policy() == Policy.EXACT;
        return Stream.concat(
                        property.parts(),
                        check.members().named(property.name()).stream().filter(MemberView::isField))
                .anyMatch(view -> Annotations.onMember(
                        view.member(), annotation, exactly, check.semantics().code()));
    }

    /** What a write must take. Where the line leaves a type open, that is whatever a read gives. */
    private static JavaType valueOf(MemberPattern line, MemberView read) {
        JavaType written = line.type().result();
        JavaType closed =
                written.substitute(variable -> TypeFit.isAny(variable) ? JavaType.ClassType.OBJECT : variable);
        return closed.equals(written) ? written : read.type().result();
    }

    private static Mismatch unfit(String half, Mismatch mismatch) {
        return new Mismatch(mismatch.closest(), "no " + half + " that fits (" + mismatch.text() + ")");
    }

    private MemberCheck among(List<MemberView> members) {
        return new MemberCheck(check.semantics(), check.type(), new MembersByName(members), check.fit(), false);
    }

    private static MemberPattern accessor(MemberPattern line, List<JavaType> parameters, JavaType result) {
        return new MemberPattern(
                List.of(), modifiersOf(line), false, MemberPattern.ANY, method(parameters, result), List.of());
    }

    private static MemberType method(List<JavaType> parameters, JavaType result) {
        return new MemberType(List.of(), parameters, result, List.of());
    }

    private static List<String> modifiersOf(MemberPattern line) {
        return line.modifiers().stream()
                .filter(word -> !word.equals(MemberPattern.PROPERTY))
                .toList();
    }
}
