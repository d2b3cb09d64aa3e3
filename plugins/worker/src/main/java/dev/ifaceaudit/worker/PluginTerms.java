package dev.ifaceaudit.worker;

import dev.ifaceaudit.protocol.BuildTool;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Terms;

/** What each plugin calls the settings. */
public final class PluginTerms {
    /** A plugin scans class paths with the whole JDK, so no advice of its own names these. */
    private static final String ONLY_IN_THE_COMMAND = "a module option of the command line";

    private PluginTerms() {}

    public static Terms of(BuildTool tool) {
        return switch (tool) {
            case MAVEN -> PluginTerms::inMaven;
            case GRADLE -> PluginTerms::inGradle;
        };
    }

    /** A setting that stands in the build file. */
    static String setting(BuildTool tool, String name) {
        return switch (tool) {
            case MAVEN -> "<" + name + ">";
            case GRADLE -> "ifaceAudit." + name;
        };
    }

    private static String inMaven(Option option) {
        return switch (option) {
            case CLASS_PATH, CLASS_PATH_OR_FILE -> "the POM's dependencies";
            case CLASS_PATH_OF_EACH_SIDE -> "those of each release";
            case OWN -> "<own>";
            case JDK -> "<jdk> or a toolchain";
            case ADD_EXPORTS -> "<addExports>";
            case PREVIEW -> "the preview flag of java";
            case ADD_READS, ADD_MODULES, MODULE_PATH -> ONLY_IN_THE_COMMAND;
            case CONFIGURATION -> "<config>";
            case SOURCE_ROOT -> "<sourceRoots>";
            case OFFLINE -> "mvn -o";
            case PROPERTY -> "mvn -D";
            case KEEP -> "-Diface-audit.keep";
            case APPLY -> "-Diface-audit.apply";
            case SEARCH_BOUNDS -> "-Diface-audit.maxCandidates and -Diface-audit.maxSeconds";
            case AGENT -> "mvn iface-audit:prepare-agent";
            case FIX -> "mvn compile iface-audit:fix";
            case JSON_FORMAT -> "once it is deleted, -Diface-audit.writeBaseline";
            case VERBOSE -> "-Diface-audit.verbose";
        };
    }

    private static String inGradle(Option option) {
        return switch (option) {
            case CLASS_PATH, CLASS_PATH_OR_FILE -> "the project's dependencies";
            case CLASS_PATH_OF_EACH_SIDE -> "those of each release";
            case OWN -> "ifaceAudit.own";
            case JDK -> "ifaceAudit.jdk or a toolchain";
            case ADD_EXPORTS -> "ifaceAudit.addExports";
            case PREVIEW -> "the preview flag of java";
            case ADD_READS, ADD_MODULES, MODULE_PATH -> ONLY_IN_THE_COMMAND;
            case CONFIGURATION -> "ifaceAudit.config";
            case SOURCE_ROOT -> "ifaceAudit.sourceRoots";
            case OFFLINE -> "Gradle's offline mode";
            case PROPERTY -> "gradle -P";
            case KEEP -> "-Piface-audit.keep";
            case APPLY -> "pasting the lines";
            case SEARCH_BOUNDS -> "ifaceAudit.maxCandidates and ifaceAudit.maxSeconds";
            case AGENT -> "ifaceAudit { agent = true }";
            case FIX -> "gradle ifaceAuditFix";
            case JSON_FORMAT -> "once it is deleted, -Piface-audit.writeBaseline";
            case VERBOSE -> "-Piface-audit.verbose";
        };
    }
}
