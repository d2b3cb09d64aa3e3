package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.generics.MemberView;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.MemberKey;
import org.jspecify.annotations.Nullable;

/** The methods that stand for a field: getters, and the accessors of a record. */
final class Getters {
    private Getters() {}

    /** {@code getURL} stands for {@code URL}. */
    static boolean isGetterOf(MemberView method, String field) {
        String property = propertyOf(method);
        return property != null
                && (field.equals(MemberPattern.ANY)
                        || property.equals(Character.toLowerCase(field.charAt(0)) + field.substring(1)));
    }

    private static @Nullable String propertyOf(MemberView method) {
        String name = method.name();
        String result = method.key().descriptor().result();
        LinkedClass owner = method.owner();
        if (method.isField()
                || !method.erasure().isEmpty()
                || result.equals("V")
                || owner.info().superName() == null) {
            return null;
        }
        FieldInfo backing = owner.info().fields().find(MemberKey.of(name, result));
        if (backing != null && !backing.isStatic() && owner.isSubtypeOf("java/lang/Record")) {
            return name;
        }
        boolean isBoolean = result.equals("Z") || result.equals("Ljava/lang/Boolean;");
        int prefix = name.startsWith("get") ? 3 : isBoolean && name.startsWith("is") ? 2 : name.length();
        return prefix == name.length() || Character.isLowerCase(name.charAt(prefix))
                ? null
                : Character.toLowerCase(name.charAt(prefix)) + name.substring(prefix + 1);
    }
}
