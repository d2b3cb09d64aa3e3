package dev.ifaceaudit.gradle;

import dev.ifaceaudit.protocol.GradleOverride;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gradle.api.Action;
import org.gradle.api.InvalidUserDataException;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ComponentSelection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.DependencyResolveDetails;
import org.gradle.api.artifacts.ExcludeRule;
import org.gradle.api.artifacts.ExternalDependency;
import org.gradle.api.artifacts.ModuleDependency;
import org.gradle.api.artifacts.ModuleVersionSelector;
import org.gradle.api.artifacts.MutableVersionConstraint;

/** Has Gradle resolve what a search for a repair wants to try. The project's own configurations stay as they are. */
final class Candidates {
    private final Project project;
    private final Map<String, Configuration> unresolved = new HashMap<>();

    Candidates(Project project) {
        this.project = project;
    }

    /** Gradle discards a configuration's resolution rules once it is resolved, so only an earlier copy has them. */
    void keepRulesOf(Configuration original) {
        if (original.getState() == Configuration.State.UNRESOLVED) {
            original.getIncoming().beforeResolve(incoming -> {
                // Copies inherit this action.
                if (!unresolved.containsKey(original.getName())) {
                    unresolved.put(original.getName(), copyOf(original));
                }
            });
        }
    }

    /** A copy has the attributes, constraints, exclusions and resolution rules of its original. */
    ResolvedPath resolve(Configuration original, List<GradleOverride> overrides) {
        Predicate<ExcludeRule> dropped = rule -> overrides.stream()
                .anyMatch(override -> override instanceof GradleOverride.Unexclude undo && is(undo.pattern(), rule));
        Configuration whole = copyOf(original);
        Configuration copy = whole.getExcludeRules().stream().anyMatch(dropped) ? without(dropped, original) : whole;
        overrides.forEach(override -> apply(override, copy));
        ResolvedPath path = new ResolvedPath(copy);
        path.artifacts();
        return path;
    }

    /** Gradle offers each listed version to a selection rule, for as long as that rejects them. */
    List<String> releasesOf(String module) {
        Set<String> versions = new LinkedHashSet<>();
        Configuration any = project.getConfigurations()
                .detachedConfiguration(project.getDependencies().create(module + ":+"));
        any.getResolutionStrategy().getUseGlobalDependencySubstitutionRules().set(false);
        any.getResolutionStrategy().getComponentSelection().withModule(module, (Action<ComponentSelection>) offer -> {
            versions.add(offer.getCandidate().getVersion());
            offer.reject("only its version is wanted");
        });
        any.getIncoming().getResolutionResult().getRoot();
        return List.copyOf(versions);
    }

    private Configuration copyOf(Configuration original) {
        Configuration copy =
                unresolved.getOrDefault(original.getName(), original).copyRecursive();
        copy.getResolutionStrategy().deactivateDependencyLocking();
        return copy;
    }

    /** A copy cannot lose an exclusion. A configuration that is made anew can, but lacks the resolution rules. */
    private Configuration without(Predicate<ExcludeRule> dropped, Configuration original) {
        if (!anew(original, rule -> false).getFiles().equals(original.getFiles())) {
            throw new InvalidUserDataException(
                    "an exclusion of a whole configuration cannot be tried without its resolution rules");
        }
        return anew(original, dropped);
    }

    private Configuration anew(Configuration original, Predicate<ExcludeRule> dropped) {
        Configuration parts = copyOf(original);
        Configuration made = project.getConfigurations().detachedConfiguration();
        made.getDependencies().addAll(parts.getDependencies());
        made.getDependencyConstraints().addAll(parts.getDependencyConstraints());
        made.getResolutionStrategy()
                .setForcedModules(
                        parts.getResolutionStrategy().getForcedModules().toArray());
        ClassPaths.copyAttributes(original, made, project);
        for (ExcludeRule rule : parts.getExcludeRules()) {
            if (!dropped.test(rule)) {
                Map<String, String> pattern = new HashMap<>();
                pattern.put("group", rule.getGroup());
                pattern.put("module", rule.getModule());
                pattern.values().removeIf(Objects::isNull);
                made.exclude(pattern);
            }
        }
        return made;
    }

    private void apply(GradleOverride override, Configuration copy) {
        if (override instanceof GradleOverride.Declare change) {
            declare(change, copy);
        } else if (override instanceof GradleOverride.Substitute change) {
            rule(copy, change.module(), request -> {
                if (change.from().equals(request.getTarget().getVersion())) {
                    request.useVersion(change.to());
                }
            });
        } else if (override instanceof GradleOverride.Force force) {
            rule(copy, force.pattern(), request -> request.useVersion(force.version()));
        } else if (override instanceof GradleOverride.Constrain pin) {
            String notation = pin.module() + ":" + pin.version() + (pin.strictly() ? "!!" : "");
            copy.getDependencyConstraints()
                    .add(project.getDependencies().getConstraints().create(notation));
        } else if (override instanceof GradleOverride.Add add) {
            copy.getDependencies().add(project.getDependencies().create(add.notation()));
        } else if (override instanceof GradleOverride.Exclude exclude) {
            String[] parts = exclude.module().split(":", -1);
            copy.exclude(Map.of("group", parts[0], "module", parts[1]));
        } else if (override instanceof GradleOverride.Unexclude undo) {
            unexclude(undo.pattern(), copy);
        }
    }

    private static void declare(GradleOverride.Declare change, Configuration copy) {
        Action<MutableVersionConstraint> edit = version -> {
            if (version.getStrictVersion().equals(change.from())) {
                version.strictly(change.to());
            } else if (version.getRequiredVersion().equals(change.from())) {
                version.require(change.to());
            } else if (version.getPreferredVersion().equals(change.from())) {
                version.prefer(change.to());
            }
        };
        copy.getDependencies().withType(ExternalDependency.class).stream()
                .filter(dependency -> matches(change.module(), dependency))
                .toList()
                .forEach(dependency -> dependency.version(edit));
        copy.getDependencyConstraints().stream()
                .filter(constraint -> matches(change.module(), constraint))
                .toList()
                .forEach(constraint -> constraint.version(edit));
    }

    private static void unexclude(String pattern, Configuration copy) {
        copy.getDependencies()
                .withType(ModuleDependency.class)
                .forEach(dependency -> dependency.getExcludeRules().removeIf(rule -> is(pattern, rule)));
    }

    private static void rule(Configuration copy, String pattern, Consumer<DependencyResolveDetails> action) {
        copy.getResolutionStrategy().eachDependency(request -> {
            if (matches(pattern, request.getRequested())) {
                action.accept(request);
            }
        });
    }

    private static boolean is(String pattern, ExcludeRule rule) {
        return pattern.equals(Objects.toString(rule.getGroup(), "*") + ":" + Objects.toString(rule.getModule(), "*"));
    }

    private static boolean matches(String pattern, ModuleVersionSelector module) {
        return List.of(module.getGroup() + ":" + module.getName(), module.getGroup() + ":*", "*:" + module.getName())
                .contains(pattern);
    }
}
