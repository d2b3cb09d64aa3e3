package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.findings.Change;
import dev.ifaceaudit.findings.ChangeKind;
import dev.ifaceaudit.findings.Client;
import dev.ifaceaudit.findings.Fingerprints;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Severity;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.modules.Descriptors;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What breaks a client that requires a module of the release: another name, or fewer modules read along with it. */
final class ModuleChanges {
    private final Fingerprints fingerprints = new Fingerprints();
    private final List<Change> changes = new ArrayList<>();
    private final Release after;
    private @Nullable Map<String, ModuleDescriptor> newModules;

    private ModuleChanges(Release after) {
        this.after = after;
    }

    static List<Change> between(Release before, Release after) {
        Map<Origin, Origin> successors = new LinkedHashMap<>();
        for (LinkedClass old : before.api()) {
            LinkedClass now = after.program().find(old.name());
            if (now != null && now.isOwn() && before.modules().isInModule(old)) {
                successors.putIfAbsent(old.origin(), now.origin());
            }
        }
        ModuleChanges found = new ModuleChanges(after);
        successors.forEach((old, now) -> {
            ModuleDescriptor module = found.descriptorOf(old);
            if (module != null && !module.isAutomatic()) {
                found.compare(module, now);
            }
        });
        return found.changes;
    }

    private void compare(ModuleDescriptor old, Origin successor) {
        ModuleDescriptor now = descriptorOf(successor);
        if (now == null || !now.name().equals(old.name())) {
            // Its classes may have moved to another module of the release.
            now = newModules().getOrDefault(old.name(), now);
        }
        if (now == null) {
            return;
        }
        if (!now.name().equals(old.name())) {
            add(ChangeKind.MODULE_RENAMED, old, successor, "is now named " + now.name(), "FindException", null);
            return;
        }
        Set<String> lost = transitiveOf(old);
        lost.removeAll(transitiveOf(now));
        if (!lost.isEmpty()) {
            lost.removeAll(impliedBy(now));
        }
        for (String name : lost) {
            String text = "no longer requires " + name + " transitively, so its clients do not read that module";
            add(
                    ChangeKind.TRANSITIVE_REQUIRES_REMOVED,
                    old,
                    successor,
                    text,
                    JvmError.ILLEGAL_ACCESS.simpleName(),
                    name);
        }
    }

    /** A static one gives clients only what they have resolved by other means, which is as a rule annotations. */
    private static Set<String> transitiveOf(ModuleDescriptor module) {
        Set<String> names = new TreeSet<>();
        for (Requires requires : module.requires()) {
            if (requires.modifiers().contains(Requires.Modifier.TRANSITIVE)
                    && !requires.modifiers().contains(Requires.Modifier.STATIC)
                    && !requires.name().equals("java.base")) {
                names.add(requires.name());
            }
        }
        return names;
    }

    private Set<String> impliedBy(ModuleDescriptor module) {
        Set<String> implied = new TreeSet<>();
        Deque<String> pending = new ArrayDeque<>(transitiveOf(module));
        while (!pending.isEmpty()) {
            String name = pending.pop();
            ModuleDescriptor next = newModules().get(name);
            if (implied.add(name) && next != null) {
                pending.addAll(transitiveOf(next));
            }
        }
        return implied;
    }

    private Map<String, ModuleDescriptor> newModules() {
        if (newModules == null) {
            newModules = new HashMap<>();
            for (ModuleDescriptor module : after.program().jdk().modules()) {
                newModules.put(module.name(), module);
            }
            for (Origin origin : after.program().origins()) {
                ModuleDescriptor module = descriptorOf(origin);
                if (module != null) {
                    newModules.putIfAbsent(module.name(), module);
                }
            }
        }
        return newModules;
    }

    private @Nullable ModuleDescriptor descriptorOf(Origin origin) {
        return Descriptors.find(origin, after.program().jdk().release());
    }

    private void add(
            ChangeKind kind, ModuleDescriptor old, Origin now, String text, String error, @Nullable String related) {
        Set<Client> all = Set.of(Client.values());
        changes.add(new Change(
                kind,
                Location.ofClass(old.name(), now.artifact()),
                Severity.ERROR,
                fingerprints.next(old.name() + '\0' + kind.id() + '\0' + (related == null ? "" : related)),
                "module " + old.name() + " " + text,
                all,
                all,
                Set.of(Language.JAVA),
                Set.of(),
                error,
                related,
                List.of()));
    }
}
