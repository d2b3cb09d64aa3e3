package dev.ifaceaudit.resolver;

import dev.ifaceaudit.failure.InputException;
import java.io.File;
import java.nio.file.Path;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelProblem;
import org.apache.maven.model.resolution.UnresolvableModelException;
import org.jspecify.annotations.Nullable;

/** Names the file and line of a POM in a message. */
final class PomPlaces {
    private PomPlaces() {}

    /** From the working folder, if it lies below. */
    static String of(Path file) {
        Path here = Path.of("").toAbsolutePath();
        return (file.startsWith(here) ? here.relativize(file) : file).toString();
    }

    /** The location may be in a parent. Without one, it is the POM as a whole. */
    static String of(@Nullable InputLocation location, Path pom) {
        return location == null
                        || location.getSource() == null
                        || location.getSource().getLocation() == null
                ? of(pom)
                : of(Path.of(location.getSource().getLocation()), location.getLineNumber());
    }

    /** The first error. What Maven says of a failed download may hold a password, so that is worded anew. */
    static InputException failure(ModelBuildingException failure, Path pom, ResolutionFailures downloads) {
        ModelProblem problem = failure.getProblems().stream()
                .filter(any -> any.getSeverity() != ModelProblem.Severity.WARNING)
                .findFirst()
                .orElseThrow();
        File source = new File(problem.getSource());
        String place = source.isFile() ? of(source.toPath().normalize(), problem.getLineNumber()) : of(pom);
        if (problem.getException() instanceof UnresolvableModelException absent && absent.getCause() != null) {
            return downloads.of(
                    place + ": " + absent.getGroupId() + ":" + absent.getArtifactId() + ":" + absent.getVersion(),
                    absent);
        }
        // The XML parser ends with the text around the mistake, which the line stands for.
        String message = problem.getMessage()
                .replace(" " + problem.getSource() + ":", ":")
                .replaceFirst("(?s)\\s*\\(position: .*", "")
                .replaceAll("\\s+", " ")
                .strip();
        return new InputException(place, message);
    }

    private static String of(Path file, int line) {
        return of(file) + (line > 0 ? ":" + line : "");
    }
}
