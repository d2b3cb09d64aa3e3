package dev.ifaceaudit.severity;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.artifacts.Pom;
import dev.ifaceaudit.build.Exclusion;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.frameworks.DroppedPackages;
import dev.ifaceaudit.frameworks.Libraries;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.rules.linkage.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of the project's exclusions took a package away. The excluded jar is not at hand, so this goes by names.
 * For one thread.
 */
final class Exclusions {
    private final Suppliers suppliers;
    private final Map<@Nullable Path, List<Exclusion>> byLibrary = new LinkedHashMap<>();
    private final Map<Want, Optional<Exclusion>> answers = new HashMap<>();

    Exclusions(Suppliers suppliers, List<DependencyChain> chains) {
        this.suppliers = suppliers;
        List<Exclusion> all =
                chains.stream().flatMap(chain -> chain.exclusions().stream()).toList();
        for (DependencyChain chain : chains) {
            if (!chain.exclusions().isEmpty()) {
                byLibrary.put(
                        chain.artifact().file(),
                        chain.exclusions().stream()
                                .map(each -> atHighest(each, all))
                                .toList());
            }
        }
    }

    /** Libraries may ask for different versions of what is excluded, and the advice should name one. */
    private static Exclusion atHighest(Exclusion exclusion, List<Exclusion> all) {
        Coordinates highest = exclusion.artifact();
        for (Exclusion other : all) {
            Coordinates asked = other.artifact();
            if (asked.group().equals(highest.group())
                    && asked.artifact().equals(highest.artifact())
                    && new JarName("", highest.version()).precedes(new JarName("", asked.version()))) {
                highest = asked;
            }
        }
        return new Exclusion(highest, exclusion.line(), exclusion.means());
    }

    /** Of those that the POM of the library at fault requires. */
    @Nullable
    Exclusion behindWantOfLibrary(Fault fault) {
        List<Exclusion> excluded = byLibrary.get(fault.origin().artifact().file());
        return excluded == null
                ? null
                : answers.computeIfAbsent(Want.of(fault), want -> choose(fault, excluded))
                        .orElse(null);
    }

    /** Own code may have had the package through any library, so every word of the artifact's id has to fit. */
    @Nullable
    Exclusion behindWantOfOwnCode(Fault fault) {
        return byLibrary.values().stream()
                .flatMap(List::stream)
                .filter(exclusion -> Suppliers.wordsBeyond(needOf(exclusion), fault) == 0)
                .findFirst()
                .orElse(null);
    }

    private Optional<Exclusion> choose(Fault fault, List<Exclusion> excluded) {
        List<Pom.Need> others = otherAbsentNeeds(fault.origin(), excluded);
        // Where two names fit alike, the first wins, and that is the library's optional feature.
        List<Pom.Need> candidates = new ArrayList<>(others);
        excluded.forEach(exclusion -> candidates.add(needOf(exclusion)));
        Optional<Pom.Need> named = Suppliers.mostAlike(candidates, fault);
        if (named.isPresent()) {
            return excluded.stream()
                    .filter(exclusion -> needOf(exclusion).equals(named.get()))
                    .findFirst();
        }
        // No name fits, as with Guava and com.google.common.
        String packageName = Names.binary(Names.packageOf(fault.targetClass()));
        List<Pom.Need> ofPublisher = candidates.stream()
                .filter(need -> packageName.startsWith(publisherOf(need)))
                .toList();
        List<Pom.Need> left = ofPublisher.isEmpty() ? candidates : ofPublisher;
        return excluded.stream()
                .filter(exclusion -> left.equals(List.of(needOf(exclusion))))
                .filter(exclusion -> !isOfPlatform(fault.targetClass()))
                .findFirst();
    }

    /** A library expects these of what it runs on, so its POM need not name them. */
    private static boolean isOfPlatform(String className) {
        return DroppedPackages.contains(className) || Libraries.isOfOsgiHost(className);
    }

    private List<Pom.Need> otherAbsentNeeds(Origin jar, List<Exclusion> excluded) {
        return suppliers.absentNeedsOf(jar).stream()
                .filter(need -> excluded.stream()
                        .noneMatch(exclusion -> exclusion.artifact().artifact().equals(need.artifactId())))
                .toList();
    }

    /** The first two parts of the group, and a dot. */
    private static String publisherOf(Pom.Need need) {
        return need.groupId().replaceFirst("^([^.]*\\.[^.]*).*", "$1") + ".";
    }

    private static Pom.Need needOf(Exclusion exclusion) {
        Coordinates artifact = exclusion.artifact();
        return new Pom.Need(artifact.group(), artifact.artifact(), artifact.version(), true);
    }
}
