package dev.ifaceaudit.scan;

import dev.ifaceaudit.findings.Finding;
import dev.ifaceaudit.findings.Folders;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells class folders apart. A finding knows a folder by its last name, and every Maven module has a "classes". */
final class FolderNames {
    private final Program program;
    private final Map<String, List<Origin>> byName = new HashMap<>();
    private final Map<Origin, String> labels = new HashMap<>();

    FolderNames(Program program) {
        this.program = program;
        for (Origin origin : program.origins()) {
            if (origin.isFolder()) {
                byName.computeIfAbsent(origin.name(), name -> new ArrayList<>()).add(origin);
            }
        }
    }

    /** A jar's name, or as much of a folder's path as no other folder shares. */
    String of(Origin origin) {
        return origin.isFolder() ? labels.computeIfAbsent(origin, this::label) : origin.name();
    }

    List<Finding> addTo(List<Finding> findings) {
        return byName.isEmpty()
                ? findings
                : findings.stream()
                        .map(finding -> finding.withFolders(new Folders(subjectOf(finding), otherOf(finding))))
                        .toList();
    }

    private String label(Origin folder) {
        String longest = folder.name();
        for (Origin namesake : named(folder.name())) {
            String name = folder.nameBeside(namesake);
            longest = name.length() > longest.length() ? name : longest;
        }
        return withSlash(longest);
    }

    private @Nullable String subjectOf(Finding finding) {
        Location subject = finding.subject();
        List<Origin> namesakes = named(subject.origin());
        String source = subject.source();
        if (source != null && source.startsWith(ServiceFile.FOLDER)) {
            return oneOf(
                    namesakes.stream()
                            .filter(folder -> folder.resources().containsKey(source))
                            .toList(),
                    namesakes);
        }
        List<Origin> holders = holders(namesakes, subject);
        if (finding.is(Rule.DUPLICATE_CLASS)) {
            // The subject is a hidden copy, so it is not the first.
            int hiding = Objects.equals(subject.origin(), finding.explanation().conflictsWith()) ? 1 : 0;
            return oneOf(holders.stream().skip(hiding).toList(), namesakes);
        }
        return oneOf(holders.stream().limit(1).toList(), namesakes);
    }

    private @Nullable String otherOf(Finding finding) {
        List<Origin> namesakes = named(finding.explanation().conflictsWith());
        Location target = finding.target();
        if (target == null || target.className() == null || namesakes.isEmpty()) {
            return oneOf(List.of(), namesakes);
        }
        List<Origin> holders = holders(namesakes, target);
        if (!holders.isEmpty()) {
            return of(holders.get(0));
        }
        // A missing class is looked for where its package is.
        Set<Origin> withPackage = program.holdersOf(Names.packageOf(Names.internal(target.className())));
        return oneOf(namesakes.stream().filter(withPackage::contains).toList(), namesakes);
    }

    /** In doubt, the name that they share. */
    private @Nullable String oneOf(List<Origin> candidates, List<Origin> namesakes) {
        if (candidates.size() == 1) {
            return of(candidates.get(0));
        }
        return namesakes.isEmpty() ? null : withSlash(namesakes.get(0).name());
    }

    private List<Origin> named(@Nullable String name) {
        return byName.getOrDefault(name, List.of());
    }

    private static List<Origin> holders(List<Origin> folders, Location place) {
        String name = Names.internal(Objects.requireNonNullElse(place.className(), ""));
        return folders.stream()
                .filter(folder -> folder.classes().containsKey(name))
                .toList();
    }

    private static String withSlash(String name) {
        return name.endsWith("/") ? name : name + "/";
    }
}
