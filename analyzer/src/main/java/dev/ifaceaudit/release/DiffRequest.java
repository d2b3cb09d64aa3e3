package dev.ifaceaudit.release;

import dev.ifaceaudit.artifacts.Coordinates;
import dev.ifaceaudit.baseline.Baseline;
import dev.ifaceaudit.findings.DependencyChain;
import dev.ifaceaudit.findings.Skipped;
import dev.ifaceaudit.scan.ScanRequest;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Which two releases to compare.
 *
 * @param common what both sides share: the JDK, the configuration and so on. Its inputs are the consumers, if there are
 *     any, and its class path comes after each side's own
 * @param accepted findings and changes that do not gate
 */
public record DiffRequest(Release before, Release after, ScanRequest common, Baseline accepted) {

    /**
     * One artifact or module of a release.
     *
     * @param name what stays from one release to the next
     * @param needed all that a client gets who depends on it alone
     * @param hollow whether it has no class, and is there for its dependencies or its native code
     */
    public record Member(String name, Path file, List<Path> needed, boolean hollow) {}

    /**
     * One consumer, as it runs with one release.
     *
     * @param name what the report calls it
     * @param classPath the libraries that it needs beside the release and the release's own
     */
    public record Client(String name, List<Path> inputs, List<Path> classPath) {}

    /**
     * The files of a side that have nothing to be compared with: new members whose old version cannot be had. The
     * reverse is a removal, since a client that upgrades cannot get those types.
     */
    List<Path> uncomparedIn(Release side) {
        return side.members().stream()
                .filter(member -> before.unavailable().keySet().stream()
                        .anyMatch(absent -> absent.artifact().equals(member.name())))
                .map(Member::file)
                .toList();
    }

    /** Whether each artifact that either side lists was compared, or counts as removed. */
    boolean isComplete() {
        return before.unavailable().isEmpty()
                && after.unavailable().keySet().stream().allMatch(before::has);
    }

    List<Skipped> skipped() {
        List<Skipped> skipped = new ArrayList<>();
        for (Release side : List.of(before, after)) {
            side.unavailable().forEach((artifact, reason) -> {
                String result = before.has(artifact) ? "its types count as removed" : "that artifact was not compared";
                skipped.add(new Skipped(artifact.toString(), reason + ", so " + result));
            });
        }
        return skipped;
    }

    /**
     * One side.
     *
     * @param name what the report calls it
     * @param consumerClassPath the libraries that only the consumers need, when they run with this release
     * @param chains how the jars of this side arrived, if by Maven coordinates
     * @param members those of the inputs that a build or a repository tells of
     * @param unavailable the artifacts that belong to it and cannot be had, each with the reason
     * @param clients the consumers one by one; if there are none, each of their files is one
     */
    public record Release(
            String name,
            List<Path> inputs,
            List<Path> classPath,
            List<Path> consumerClassPath,
            List<DependencyChain> chains,
            List<Member> members,
            Map<Coordinates, String> unavailable,
            List<Client> clients) {

        /** A release of which only the files are known. */
        public Release(
                String name,
                List<Path> inputs,
                List<Path> classPath,
                List<Path> consumerClassPath,
                List<DependencyChain> chains) {
            this(name, inputs, classPath, consumerClassPath, chains, List.of(), Map.of(), List.of());
        }

        public Release {
            inputs = List.copyOf(inputs);
            classPath = List.copyOf(classPath);
            consumerClassPath = List.copyOf(consumerClassPath);
            chains = List.copyOf(chains);
        }

        private boolean has(Coordinates artifact) {
            return members.stream().anyMatch(member -> member.name().equals(artifact.artifact()));
        }

        /** As {@link #nameOf}, beside several others. */
        public static String nameAmong(Path file, List<Path> others) {
            return others.stream()
                    .map(other -> nameOf(file, other))
                    .max(Comparator.comparingInt(String::length))
                    .orElseGet(() -> nameOf(file, file));
        }

        /** The file's name, with as many folders before it as tell it from the other's. */
        public static String nameOf(Path file, Path other) {
            Path full = file.toAbsolutePath().normalize();
            Path rival = other.toAbsolutePath().normalize();
            int count = full.getNameCount();
            int start = count - 1;
            while (start > 0 && !full.equals(rival) && rival.endsWith(full.subpath(start, count))) {
                start--;
            }
            return count == 0
                    ? full.toString()
                    : full.subpath(start, count).toString().replace(File.separatorChar, '/');
        }
    }

    List<Path> consumers() {
        return common.inputs();
    }

    List<Client> clientsOf(Release side) {
        if (!side.clients().isEmpty()) {
            return side.clients();
        }
        List<Path> files = consumers().stream().distinct().toList();
        return files.stream()
                .map(file -> new Client(Release.nameAmong(file, files), List.of(file), side.consumerClassPath()))
                .toList();
    }
}
