package dev.ifaceaudit.maven;

import dev.ifaceaudit.failure.InputException;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.execution.MavenSession;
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
        Map<String, String> wish = compilersWish(project);
        List<Toolchain> fitting = wish.isEmpty() ? List.of() : manager.getToolchains(session, JDK, wish);
        Toolchain toolchain = fitting.isEmpty() ? manager.getToolchainFromBuildContext(JDK, session) : fitting.get(0);
        return toolchain == null ? new File(System.getProperty("java.home")) : homeOf(toolchain);
    }

    private static Map<String, String> compilersWish(MavenProject project) {
        Xpp3Dom wish = settingOf(project, "default-compile");
        Map<String, String> requirements = new TreeMap<>();
        if (wish != null) {
            for (Xpp3Dom requirement : wish.getChildren()) {
                requirements.put(requirement.getName(), requirement.getValue());
            }
        }
        return requirements;
    }

    private static @Nullable Xpp3Dom settingOf(MavenProject project, String execution) {
        String group = "org.apache.maven.plugins";
        Xpp3Dom settings = project.getGoalConfiguration(group, "maven-compiler-plugin", execution, null);
        if (settings == null) {
            settings = project.getGoalConfiguration(group, "maven-compiler-plugin", null, null);
        }
        return settings == null ? null : settings.getChild("jdkToolchain");
    }

    private static File homeOf(Toolchain toolchain) {
        String java = toolchain.findTool("java");
        if (java == null) {
            throw new InputException(toolchain, "the toolchain has no bin/java");
        }
        return new File(java).getAbsoluteFile().getParentFile().getParentFile();
    }
}
