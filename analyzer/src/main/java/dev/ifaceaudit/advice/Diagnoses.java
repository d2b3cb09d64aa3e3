package dev.ifaceaudit.advice;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.Family;
import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.Leads;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.wording.Phrase;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the dependency to blame for a fault. Where a build decides its version, the advice is an edit of that build. For one thread. */
final class Diagnoses {
    private final Program program;
    private final BuildVersions versions;
    private final Map<@Nullable Path, DependencyChain> chains = new HashMap<>();
    private final Map<List<?>, Diagnosis> known = new HashMap<>();

    Diagnoses(Program program, BuildVersions versions, List<DependencyChain> chains) {
        this.program = program;
        this.versions = versions;
        chains.forEach(chain -> this.chains.put(chain.artifact().file(), chain));
    }

    /** {@code plain} is the advice that the jars alone give. */
    Diagnosis on(Fault fault, boolean own, List<Origin> bystanders, @Nullable Coordinates lacking, List<Phrase> plain) {
        Origin other = fault.conflictsWith();
        return known.computeIfAbsent(Arrays.asList(fault.origin(), other, own, bystanders, plain), key -> {
            Library user = own ? null : libraryOf(fault.origin());
            Library used = other == null || other == fault.origin() ? null : libraryOf(other);
            Blame blame = new Blame(
                    user,
                    used,
                    used == null ? null : askedOf(used, user),
                    bystanders.stream()
                            .map(this::libraryOf)
                            .filter(Objects::nonNull)
                            .toList());
            Library culprit = blame.culprit();
            if (culprit == null) {
                return new Diagnosis(plain, null);
            }
            boolean ofVersions = fault.hint() == null && (other == null || other.role() != Origin.Role.JDK);
            Leads leads = new Leads(
                    blame.asked(),
                    blame.bystanders().stream()
                            .map(Library::coordinates)
                            .filter(Objects::nonNull)
                            .toList(),
                    null,
                    null,
                    lacking,
                    null);
            return new Diagnosis(
                    ofVersions ? adviceOn(blame, culprit, plain) : plain,
                    Reasons.of(culprit, used != null && culprit.equals(user)).with(leads));
        });
    }

    /** Of two copies of a class, the one that is loaded is at fault. */
    Diagnosis on(Masking.Hiding hiding, List<Phrase> advice) {
        Library first = libraryOf(hiding.first());
        Leads leads = new Leads(
                null,
                List.of(),
                hiding.first().artifact().coordinates(),
                hiding.later().artifact().coordinates(),
                null,
                null);
        return new Diagnosis(
                advice, first == null ? null : Reasons.of(first, false).with(leads));
    }

    private List<Phrase> adviceOn(Blame blame, Library culprit, List<Phrase> plain) {
        List<Library> family = familyOf(culprit);
        String edit = culprit.decision() == null ? null : new BuildAdvice(blame, culprit, family).sentence();
        if (edit != null) {
            return List.of(Phrase.of(edit));
        }
        if (family.size() < 2
                || blame.used() == null
                || family.contains(blame.user()) == family.contains(blame.used())) {
            return plain;
        }
        Phrase together = Phrase.of("Keep " + BuildAdvice.namesOf(culprit, family) + " at one version.");
        return Stream.concat(plain.stream(), Stream.of(together)).toList();
    }

    private @Nullable String askedOf(Library used, @Nullable Library user) {
        if (user == null) {
            return used.higherVersionAsked();
        }
        String asked = used.versionAskedBy(user);
        if (asked != null) {
            return asked;
        }
        JarName built = versions.builtAgainst(user.jar(), used.jar());
        return built != null ? built.version() : askedByBomOf(user, used);
    }

    /** What one BOM manages goes together, so a member's request speaks for those whose POMs name no version. */
    private @Nullable String askedByBomOf(Library user, Library used) {
        Coordinates bom = user.bom();
        if (bom == null || bom.equals(used.bom())) {
            return null;
        }
        Set<String> members = program.origins().stream()
                .map(this::libraryOf)
                .filter(Objects::nonNull)
                .filter(library -> bom.equals(library.bom()))
                .map(library -> String.valueOf(library.coordinates()))
                .collect(Collectors.toSet());
        return used.higherVersionAsked(members::contains);
    }

    private List<Library> familyOf(Library member) {
        Coordinates artifact = member.coordinates();
        return program.origins().stream()
                .filter(jar -> artifact != null
                        && jar.artifact().coordinates() != null
                        && Family.of(jar.artifact().coordinates()).equals(Family.of(artifact)))
                .map(this::libraryOf)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Null for what has no versions to choose from: the JDK, own code, and a folder, which is of the same build. */
    private @Nullable Library libraryOf(Origin jar) {
        boolean fixed = jar.role() == Origin.Role.JDK
                || jar.isFolder()
                || program.ownership().isWhollyOwn(jar)
                || program.ownership().isMixed(jar);
        return fixed ? null : new Library(jar, chains.get(jar.artifact().file()));
    }
}
