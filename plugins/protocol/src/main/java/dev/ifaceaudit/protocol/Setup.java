package dev.ifaceaudit.protocol;

import java.io.File;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings that every task has. All files are absolute.
 *
 * @param root the top folder of the build, from which sources are looked for
 * @param baseline must exist, unless the task writes it
 * @param reports the folder that gets the report files
 * @param jdkHome the JDK that will run the code
 * @param failOn as the user wrote it: error, warning, note or never
 * @param provided the container's jars and folders
 * @param usesCache whether parsed jars are kept from one build to the next
 * @param sharesConfiguration whether the configuration also serves modules that are not in this job. Then what it says
 *     of code that the job lacks is no mistake
 */
public record Setup(
        File root,
        @Nullable File configuration,
        @Nullable File baseline,
        File reports,
        File jdkHome,
        String failOn,
        List<String> own,
        List<File> sourceRoots,
        List<String> addExports,
        List<File> provided,
        boolean verbose,
        boolean usesCache,
        boolean sharesConfiguration)
        implements Serializable {}
