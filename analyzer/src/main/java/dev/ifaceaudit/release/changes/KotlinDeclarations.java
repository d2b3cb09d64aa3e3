package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.bytecode.attributes.KotlinFacts;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.MemberInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Tells what is {@code internal} among a program's Kotlin classes. Safe for several threads. */
final class KotlinDeclarations implements LanguageView {
    private final Program program;
    private final Map<LinkedClass, KotlinFacts> facts = new ConcurrentHashMap<>();
    private final Set<LinkedClass> damaged = ConcurrentHashMap.newKeySet();

    KotlinDeclarations(Program program) {
        this.program = program;
    }

    static boolean isKotlin(LinkedClass type) {
        return type.info().language() == Language.KOTLIN;
    }

    /** The class of a file is of no use to clients if all that the file declares is internal. */
    boolean isInternal(LinkedClass type) {
        KotlinFacts known = factsOf(type);
        return known.internal()
                || (known.facade()
                        && !offersAny(type, type.info().methods())
                        && !offersAny(type, type.info().fields())
                        && !inheritsParts(type));
    }

    @Override
    public Exposure exposureOf(LinkedClass type) {
        return isInternal(type) ? Exposure.hidden("internal") : Exposure.OPEN;
    }

    @Override
    public Exposure exposureOf(Member member) {
        return isInternal(member) ? Exposure.hidden("internal") : Exposure.OPEN;
    }

    @Override
    public boolean isSealed(LinkedClass type) {
        return factsOf(type).sealed();
    }

    @Override
    public Map<LinkedClass, String> unread() {
        return damaged.stream().collect(Collectors.toMap(type -> type, type -> "Kotlin's metadata is damaged"));
    }

    boolean isInternal(Member member) {
        if (!isKotlin(member.owner())) {
            return false;
        }
        List<KotlinFacts> describers = new ArrayList<>(List.of(factsOf(member.owner())));
        for (LinkedClass delegate : delegatesFor(member)) {
            KotlinFacts known = factsOf(delegate);
            boolean ofDelegate =
                    delegate.name().equals(member.key().descriptor().resultType())
                            || known.members().containsKey(member.key().toString());
            if (known.internal() && !known.facade() && ofDelegate) {
                return true;
            }
            describers.add(known);
        }
        for (KotlinFacts known : describers) {
            Boolean internal = known.members().get(member.key().toString());
            if (internal != null) {
                return internal;
            }
        }
        // The compiler appends the module's name to that of an internal method, and of its overloads.
        return member.key().name().indexOf('$') > 0 || hasOnlyInternalNamesakes(member, describers);
    }

    /** Metadata does not list the overloads that JvmOverloads makes; they are as visible as their function. */
    private static boolean hasOnlyInternalNamesakes(Member member, List<KotlinFacts> describers) {
        String prefix = member.key().name() + "(";
        Set<Boolean> namesakes = new HashSet<>();
        for (KotlinFacts known : describers) {
            known.members().forEach((key, internal) -> {
                if (key.startsWith(prefix)) {
                    namesakes.add(internal);
                }
            });
        }
        return member.key().descriptor().isMethod() && namesakes.equals(Set.of(true));
    }

    private List<LinkedClass> delegatesFor(Member member) {
        List<String> names = member.isStatic() ? factsOf(member.owner()).delegates() : List.of();
        return names.stream().map(program::find).filter(Objects::nonNull).toList();
    }

    private boolean offersAny(LinkedClass type, List<? extends MemberInfo> members) {
        return members.stream()
                .anyMatch(info -> info.isPublic() && !info.isSynthetic() && !isInternal(new Member(type, info)));
    }

    private static boolean inheritsParts(LinkedClass facade) {
        return !ClassInfo.OBJECT.equals(facade.info().superName());
    }

    private KotlinFacts factsOf(LinkedClass type) {
        if (type.isJdk() || !isKotlin(type)) {
            return KotlinFacts.NONE;
        }
        return facts.computeIfAbsent(type, key -> {
            KotlinFacts read = type.readAgain().kotlinFacts();
            if (read == null) {
                damaged.add(type);
            }
            return read == null ? KotlinFacts.NONE : read;
        });
    }
}
