package dev.ifaceaudit.worker;

import dev.ifaceaudit.artifacts.JarName;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.findings.Semver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The step from one release's version to the next. The later one counts by its numbers, so a snapshot may do. */
record VersionStep(String before, String after) {
    private static final Pattern NUMBERS = Pattern.compile("[vV]?(\\d+(\\.\\d+){0,8})(.*)");

    VersionStep {
        numbersOf(before);
        numbersOf(after);
    }

    boolean suffices(Semver calledFor) {
        return JarName.VERSIONS.compare(numbersOf(after), least(calledFor)) >= 0;
    }

    /** The lowest version that may follow with such changes. */
    String least(Semver calledFor) {
        String numbers = numbersOf(before);
        // With the API unchanged, the build of a release may be compared with that very release.
        if (calledFor == Semver.PATCH) {
            return numbers;
        }
        List<BigInteger> parts = new ArrayList<>(
                Stream.of(numbers.split("\\.", -1)).map(BigInteger::new).toList());
        // Before 1.0, the second number stands for breaks and the third for additions.
        int raised = (calledFor == Semver.MAJOR ? 0 : 1) + (parts.get(0).signum() == 0 ? 1 : 0);
        while (parts.size() <= raised) {
            parts.add(BigInteger.ZERO);
        }
        List<BigInteger> lower = parts.subList(raised + 1, parts.size());
        // On the way to 2.0.0 the step has been taken already.
        if (isPreview() && lower.stream().allMatch(part -> part.signum() == 0)) {
            return numbers;
        }
        lower.replaceAll(part -> BigInteger.ZERO);
        parts.set(raised, parts.get(raised).add(BigInteger.ONE));
        return parts.stream().map(BigInteger::toString).collect(Collectors.joining("."));
    }

    /** As with {@code -rc1} or {@code -SNAPSHOT}, and not with {@code -jre} or {@code .Final}. */
    private boolean isPreview() {
        return JarName.VERSIONS.compare(before.replaceFirst("^[vV]", ""), numbersOf(before)) < 0;
    }

    private static String numbersOf(String version) {
        Matcher matcher = NUMBERS.matcher(version);
        if (!matcher.matches()) {
            throw new UsageException("the version '" + version + "' cannot be checked, since it starts with no number");
        }
        return matcher.group(1);
    }
}
