package dev.ifaceaudit.release.changes;

import dev.ifaceaudit.config.ApiBounds;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.text.Glob;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Applies {@link ApiBounds} to the classes of one program. */
final class ExclusionFilter {
    private final Generics generics;
    private final List<Glob> packages = new ArrayList<>();
    private final Set<String> annotations = new HashSet<>();

    ExclusionFilter(ApiBounds exclusions, Generics generics) {
        this.generics = generics;
        for (String pattern : exclusions.excludedPackages()) {
            // A leading star stands for any packages above, and a trailing one says what holds anyway.
            String stem = pattern.replaceFirst("^\\*\\.", "**.").replaceFirst("\\.\\*\\*?$", "");
            packages.add(new Glob(stem));
            packages.add(new Glob(stem + ".**"));
        }
        for (String name : exclusions.excludedAnnotations()) {
            annotations.add(name.replace("@", "").replace('$', '.'));
        }
    }

    boolean covers(LinkedClass type) {
        return packages.stream().anyMatch(pattern -> pattern.matches(Names.binary(type.packageName())))
                || isMarked(type);
    }

    /** What an API type inherits from an excluded package is still API; what is marked is not. */
    boolean covers(Member member) {
        return !annotations.isEmpty() && (marks(member.info().annotations()) || isMarked(member.owner()));
    }

    private boolean isMarked(LinkedClass type) {
        if (annotations.isEmpty()) {
            return false;
        }
        LinkedClass packageInfo = type.isOwn() ? generics.program().find(type.packageName() + "/package-info") : null;
        return (packageInfo != null && marks(packageInfo.info().annotations()))
                || generics.scopesOf(type, false).stream()
                        .anyMatch(scope -> marks(scope.info().annotations()));
    }

    private boolean marks(List<AnnotationInfo> present) {
        return present.stream()
                .map(annotation -> "." + Names.binary(annotation.type()).replace('$', '.'))
                .anyMatch(qualified -> annotations.stream().anyMatch(name -> qualified.endsWith("." + name)));
    }
}
