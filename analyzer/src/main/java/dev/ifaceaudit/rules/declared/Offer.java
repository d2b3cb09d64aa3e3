package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.config.MemberPattern.Parameter;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.MemberType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member that a class has.
 *
 * @param type as that class sees it, with type arguments substituted
 * @param isHidden whether a superclass keeps it to itself, so that only reflection finds it
 */
public record Offer(Member member, MemberType type, boolean isHidden) {
    public String name() {
        return member.key().name();
    }

    boolean isField() {
        return member.info() instanceof FieldInfo;
    }

    /** The pattern that another class's member must meet to stand in for this one. */
    public MemberPattern asPattern() {
        List<String> modifiers = new ArrayList<>();
        if (!member.isPackagePrivate()) {
            modifiers.add(member.visibility());
        }
        if (member.isStatic()) {
            modifiers.add("static");
        }
        List<Parameter> parameters =
                Collections.nCopies(type.parameters().size(), new Parameter(List.of(), MemberPattern.ANY));
        return new MemberPattern(List.of(), modifiers, isField(), name(), type, parameters);
    }

    /** As a message shows it, with the names of its parameters if there are any. */
    String written(List<String> parameterNames) {
        MemberPattern pattern = asPattern();
        List<String> modifiers = new ArrayList<>(pattern.modifiers());
        if (member.isFinal()) {
            modifiers.add("final");
        }
        List<Parameter> parameters = parameterNames.stream()
                .map(name -> new Parameter(List.of(), name))
                .toList();
        return new MemberPattern(List.of(), modifiers, isField(), name(), type, parameters)
                .written(!parameters.isEmpty());
    }

    /** The field that this method could stand for, as a getter or a record's component; null if none. */
    private @Nullable String property() {
        String result = member.key().descriptor().result();
        if (isField()
                || !type.parameters().isEmpty()
                || result.equals("V")
                || member.owner().info().superName() == null) {
            return null;
        }
        FieldInfo backing = member.owner().info().fields().find(MemberKey.of(name(), result));
        if (backing != null && !backing.isStatic() && member.owner().isSubtypeOf("java/lang/Record")) {
            return name();
        }
        boolean isBoolean = result.equals("Z") || result.equals("Ljava/lang/Boolean;");
        int prefix = name().startsWith("get") ? 3 : isBoolean && name().startsWith("is") ? 2 : name().length();
        return prefix == name().length() || Character.isLowerCase(name().charAt(prefix))
                ? null
                : Character.toLowerCase(name().charAt(prefix)) + name().substring(prefix + 1);
    }

    /** Whether it is a getter for a field of that name; {@code getURL} stands for {@code URL}. */
    boolean isGetterOf(String field) {
        String property = property();
        return property != null
                && (field.equals(MemberPattern.ANY)
                        || property.equals(Character.toLowerCase(field.charAt(0)) + field.substring(1)));
    }
}
