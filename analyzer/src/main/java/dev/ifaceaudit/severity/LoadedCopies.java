package dev.ifaceaudit.severity;

import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.rules.linkage.Fault;
import dev.ifaceaudit.rules.linkage.Site;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The classes of loader constraints that some code would load. A descriptor alone loads nothing. Unreached code counts
 * too, since a container runs much that own code never calls. For one thread.
 */
final class LoadedCopies {
    private final Program program;
    private final List<Fault> faults;
    private @Nullable Set<LinkedClass> loaded;

    LoadedCopies(Program program, List<Fault> faults) {
        this.program = program;
        this.faults = faults;
    }

    /** Whether no code makes one of the two loaders load its copy, so that only reflection could break the constraint. */
    boolean hasUnloadedCopy(Fault fault) {
        return fault.rule() == Rule.LOADER_CONSTRAINT
                // A handle loads the classes of its type in both loaders.
                && !(fault.site() instanceof Site.Code code && code.reference().isHandle())
                && program.copiesOf(fault.targetClass()).stream()
                        .filter(copy -> copy == fault.examined() || copy.origin() == fault.conflictsWith())
                        .anyMatch(copy -> !contains(copy));
    }

    /** Own code counts as loaded, as it counts as reached. */
    private boolean contains(LinkedClass copy) {
        if (loaded == null) {
            loaded = find();
        }
        return copy.isOwn() || loaded.contains(copy);
    }

    private Set<LinkedClass> find() {
        Set<String> wanted = faults.stream()
                .filter(fault -> fault.rule() == Rule.LOADER_CONSTRAINT)
                .map(Fault::targetClass)
                .collect(Collectors.toSet());
        Set<LinkedClass> found = new HashSet<>();
        for (LinkedClass user : program.classes()) {
            Set<@Nullable String> names = new HashSet<>(user.info().directSupertypes());
            for (Reference reference : user.info().methods().allCode().references()) {
                names.add(Names.elementClass(reference.owner()));
                if (reference.use() == Use.CONVERSION) {
                    names.add(Names.elementClass(reference.expectedType()));
                }
            }
            for (String name : wanted) {
                LinkedClass copy = names.contains(name) ? program.find(user, name) : null;
                if (copy != null && copy != user) {
                    found.add(copy);
                }
            }
        }
        return found;
    }
}
