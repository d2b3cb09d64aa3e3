package dev.ifaceaudit.frameworks;

import java.util.Set;

/** Maven groups whose artifacts, and the groups below them, are separate projects, each with releases of its own. */
public final class Umbrellas {
    private static final Set<String> GROUPS = Set.of(
            "org.apache.commons",
            "org.apache.felix",
            "org.apache.httpcomponents",
            "org.apache.geronimo.specs",
            "org.codehaus.plexus",
            "org.webjars",
            "org.webjars.npm",
            "org.jetbrains",
            "org.glassfish",
            "org.jboss",
            "org.eclipse.platform",
            "org.scala-lang.modules",
            "org.typelevel",
            "org.clojure",
            "com.github.jnr",
            "com.google.api",
            "com.google.apis",
            "com.google.cloud");

    private Umbrellas() {}

    public static boolean contains(String group) {
        return GROUPS.contains(group);
    }
}
