package dev.ifaceaudit.gradle;

import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;

/** The block {@code ifaceAudit} of a build script. What a project does not set is as in the project above it. */
public abstract class IfaceAuditExtension {
    /** For Gradle to call. */
    public IfaceAuditExtension() {}

    /** Whether to run none of the tasks. */
    public abstract Property<Boolean> getSkip();

    /** The least severity that fails the build: error, warning, note or never. */
    public abstract Property<String> getFailOn();

    /** By default the nearest {@code iface-audit.yml}. */
    public abstract RegularFileProperty getConfig();

    /** By default the nearest {@code iface-audit-baseline.json}. */
    public abstract RegularFileProperty getBaseline();

    /** Whether to accept what is found, in place of failing on it. */
    public abstract Property<Boolean> getWriteBaseline();

    /** What counts as own code, as the command line's {@code --own} has it. */
    public abstract ListProperty<String> getOwn();

    /** Where to look for sources. */
    public abstract ConfigurableFileCollection getSourceRoots();

    /** The packages of the JDK that the program is started with {@code --add-exports} for. */
    public abstract ListProperty<String> getAddExports();

    /** The jars of the container that will run the code, or their folders. They are in a parent class loader. */
    public abstract ConfigurableFileCollection getProvided();

    /** The JDK that will run the code; by default the toolchain. */
    public abstract DirectoryProperty getJdk();

    /** Whether to print every finding. */
    public abstract Property<Boolean> getVerbose();

    /** Whether to neither read nor write the cache of parsed jars. */
    public abstract Property<Boolean> getNoCache();

    /** Whether the tests run under the agent. */
    public abstract Property<Boolean> getAgent();

    /** The agent's mode: record, watch or throw. */
    public abstract Property<String> getMode();

    /** The release to compare with: a version, or {@code GROUP:ARTIFACT:VERSION}. */
    public abstract Property<String> getOldVersion();

    /** Whether the release gate fails on too low a version, in place of on any break. */
    public abstract Property<Boolean> getCheckVersion();

    /** What a repair must leave at its version: {@code GROUP:ARTIFACT} or {@code GROUP:*}. */
    public abstract ListProperty<String> getKeep();

    /** How many candidates the search for a repair may link. */
    public abstract Property<Integer> getMaxCandidates();

    /** After how long it starts no further one. */
    public abstract Property<Integer> getMaxSeconds();

    void inherit(IfaceAuditExtension above) {
        getKeep().convention(above.getKeep());
        getMaxCandidates().convention(above.getMaxCandidates());
        getMaxSeconds().convention(above.getMaxSeconds());
        getSkip().convention(above.getSkip());
        getFailOn().convention(above.getFailOn());
        getConfig().convention(above.getConfig());
        getBaseline().convention(above.getBaseline());
        getWriteBaseline().convention(above.getWriteBaseline());
        getOwn().convention(above.getOwn());
        getSourceRoots().from(above.getSourceRoots());
        getProvided().from(above.getProvided());
        getAddExports().convention(above.getAddExports());
        getJdk().convention(above.getJdk());
        getVerbose().convention(above.getVerbose());
        getNoCache().convention(above.getNoCache());
        getAgent().convention(above.getAgent());
        getMode().convention(above.getMode());
        getOldVersion().convention(above.getOldVersion());
        getCheckVersion().convention(above.getCheckVersion());
    }
}
