package dev.ifaceaudit.maven;

import dev.ifaceaudit.failure.InputException;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The JDK that a module is built for, chosen as the compiler plugin chooses it. */
final class TargetJdk {
    private static final String JDK = "jdk";

    private TargetJdk() {}

    static File of(MavenSession session, MavenProject project, ToolchainManager manager) {
        Xpp3Dom compiler = settingOf(project, "maven-compiler-plugin", "jdkToolchain");
        Xpp3Dom declared = settingOf(project, "maven-toolchains-plugin", "toolchains");
        return fitting(compiler, session, manager)
                .or(() -> Optional.ofNullable(manager.getToolchainFromBuildContext(JDK, session)))
                // A goal that is run by itself comes without the phase in which the toolchain is chosen.
                .or(() -> fitting(declared == null ? null : declared.getChild(JDK), session, manager))
                .map(TargetJdk::homeOf)
                .orElse(new File(System.getProperty("java.home")));
    }

    private static Optional<Toolchain> fitting(@Nullable Xpp3Dom wish, MavenSession session, ToolchainManager manager) {
        if (wish == null) {
            return Optional.empty();
        }
        Map<String, String> requirements = new TreeMap<>();
        for (Xpp3Dom requirement : wish.getChildren()) {
            requirements.put(requirement.getName(), requirement.getValue());
        }
        return manager.getToolchains(session, JDK, requirements).stream().findFirst();
    }

    /** That of an execution before the plugin's own. The compilation of tests may have another JDK. */
    private static @Nullable Xpp3Dom settingOf(MavenProject project, String artifact, String name) {
        Plugin plugin = project.getPlugin("org.apache.maven.plugins:" + artifact);
        if (plugin == null) {
            return null;
        }
        return Stream.<ConfigurationContainer>concat(
                        plugin.getExecutions().stream()
                                .filter(execution -> !execution.getGoals().equals(List.of("testCompile"))),
                        Stream.of(plugin))
                .flatMap(part -> part.getConfiguration() instanceof Xpp3Dom settings
                        ? Stream.ofNullable(settings.getChild(name))
                        : Stream.empty())
                .findFirst()
                .orElse(null);
    }

    private static File homeOf(Toolchain toolchain) {
        String java = toolchain.findTool("java");
        if (java == null) {
            throw new InputException(toolchain, "the toolchain has no bin/java");
        }
        return new File(java).getAbsoluteFile().getParentFile().getParentFile();
    }
}
