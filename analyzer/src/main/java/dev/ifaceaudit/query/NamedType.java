package dev.ifaceaudit.query;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A type, or a declared contract, as an answer names it.
 *
 * @param name the binary name
 * @param origin the jar, folder or JDK that holds it; null for a contract and for what is missing
 */
public record NamedType(String name, Kind kind, @Nullable String origin, boolean own) {
    static final Comparator<NamedType> OWN_FIRST = Comparator.comparing((NamedType type) -> !type.own())
            .thenComparing(NamedType::packageName)
            .thenComparing(NamedType::name);

    /** What the name stands for. */
    public enum Kind {
        INTERFACE,
        ABSTRACT_CLASS,
        CLASS,
        CONTRACT,
        MISSING;

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Empty for the unnamed package. */
    public String packageName() {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    static NamedType of(LinkedClass type) {
        Kind kind = type.isInterface() ? Kind.INTERFACE : type.info().isAbstract() ? Kind.ABSTRACT_CLASS : Kind.CLASS;
        return new NamedType(type.toString(), kind, type.origin().name(), type.isOwn());
    }

    /** The supertypes, at any distance, that are absent or cannot be linked. */
    static List<String> missingSupertypesOf(LinkedClass type) {
        return type.missingSupertypes().stream().map(Names::binary).sorted().toList();
    }
}
