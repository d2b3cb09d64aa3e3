package dev.ifaceaudit.severity;

import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.artifacts.Pom;
import dev.ifaceaudit.frameworks.Jakarta;
import dev.ifaceaudit.input.JarPom;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.linkage.Fault;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the class path tells about the jar that should have supplied an absent package. For one thread. */
public final class Suppliers {
    private final Program program;
    private final Map<Origin, List<Pom.Need>> needs = new HashMap<>();
    private final Map<Origin, List<Pom.Need>> absentNeeds = new HashMap<>();

    public Suppliers(Program program) {
        this.program = program;
    }

    /** The absent class, as the class path has it in the other one of {@code javax} and {@code jakarta}. */
    public @Nullable LinkedClass twinOf(Fault fault) {
        String twin = Jakarta.twinOf(fault.targetClass());
        return twin == null ? null : program.find(twin);
    }

    /** The jar that has the package above the absent one, if the user's POM requires another version of it. */
    @Nullable
    Origin otherVersionFor(Fault fault) {
        Set<Origin> holders = fault.holdersOf(Names.packageOf(Names.packageOf(fault.targetClass())), program);
        if (holders.contains(fault.origin())) {
            return null;
        }
        for (Origin holder : holders) {
            for (Pom.Need need : needsOf(fault.origin())) {
                JarName present = JarName.among(List.of(need.artifactId()), holder.name());
                JarName required = new JarName(need.artifactId(), need.version());
                if (need.required()
                        && present != null
                        && present.isAnotherVersionOf(required)
                        && !lacksSibling(fault.origin(), need)) {
                    return holder;
                }
            }
        }
        return null;
    }

    /** The jars that have the nearest package above the absent one; none if that is the JDK's or the user's own. */
    public Set<Origin> holdersAbove(Fault fault) {
        String above = Names.packageOf(Names.packageOf(fault.targetClass()));
        while (!above.isEmpty() && fault.holdersOf(above, program).isEmpty()) {
            above = Names.packageOf(above);
        }
        Set<Origin> holders = above.isEmpty() ? Set.of() : fault.holdersOf(above, program);
        return holders.contains(fault.origin())
                        || holders.contains(program.jdk().origin())
                ? Set.of()
                : holders;
    }

    /** The modules of a project nest their packages, so the package may as well be that of one which was left out. */
    private boolean lacksSibling(Origin jar, Pom.Need need) {
        return absentNeedsOf(jar).stream().anyMatch(other -> other.groupId().equals(need.groupId()));
    }

    /** Of the absent artifacts that the jar's POM names, the one whose name is most like the package's. */
    public Optional<Pom.Need> likelyArtifactFor(Fault fault) {
        return mostAlike(absentNeedsOf(fault.origin()), fault);
    }

    List<Pom.Need> absentNeedsOf(Origin jar) {
        return absentNeeds.computeIfAbsent(
                jar, key -> needsOf(jar).stream().filter(this::isAbsent).toList());
    }

    static Optional<Pom.Need> mostAlike(List<Pom.Need> candidates, Fault fault) {
        String packageName = Names.binary(Names.packageOf(fault.targetClass()));
        return candidates.stream()
                .filter(need -> (packageName + ".").startsWith(need.groupId() + ".") || wordsBeyond(need, fault) == 0)
                .min(Comparator.comparingLong(need -> wordsBeyond(need, fault)));
    }

    /** How many words of the artifact's id are no part of the absent package's name. */
    static long wordsBeyond(Pom.Need need, Fault fault) {
        List<String> parts = List.of(Names.packageOf(fault.targetClass()).split("/", -1));
        return List.of(need.artifactId().split("[-._]", -1)).stream()
                .filter(word -> !parts.contains(word))
                .count();
    }

    private boolean isAbsent(Pom.Need need) {
        return program.origins().stream()
                .allMatch(jar -> JarName.among(List.of(need.artifactId()), jar.name()) == null);
    }

    private List<Pom.Need> needsOf(Origin jar) {
        return needs.computeIfAbsent(jar, origin -> {
            Pom pom = JarPom.of(origin);
            return pom == null ? List.of() : pom.needs();
        });
    }
}
