package dev.ifaceaudit.worker;

import dev.ifaceaudit.protocol.GradleModules;
import dev.ifaceaudit.protocol.Host;
import dev.ifaceaudit.protocol.Modules;
import dev.ifaceaudit.repair.Build;
import dev.ifaceaudit.resolver.ProjectSource;
import dev.ifaceaudit.scan.Project;
import dev.ifaceaudit.worker.gradle.GradleBuild;
import dev.ifaceaudit.worker.gradle.GradleProject;
import java.util.Map;
import java.util.function.Function;

/** Turns what a build tool sent into what the pipeline takes. */
final class Builds {
    private Builds() {}

    static Project projectOf(Modules modules) {
        if (modules instanceof MavenModules maven) {
            return maven.project();
        }
        if (modules instanceof GradleModules gradle) {
            return GradleProject.of(gradle);
        }
        throw new IllegalArgumentException("not resolved: " + modules.getClass());
    }

    /** Takes a step on a build that can be resolved anew. */
    static <T> T on(Modules modules, Host host, Map<String, String> environment, Function<Build, T> step) {
        if (modules instanceof MavenPom maven) {
            host.progress("resolving dependencies");
            try (ProjectSource source = ProjectSource.of(
                    JobSettings.pathOf(maven.pom()), maven.allOptions(), environment, host::notice, host::progress)) {
                return step.apply(source.build());
            }
        }
        if (modules instanceof GradleModules gradle) {
            return step.apply(new GradleBuild(gradle, host));
        }
        throw new IllegalArgumentException("not editable: " + modules.getClass());
    }
}
