package dev.ifaceaudit.findings;

import java.util.List;

/**
 * What a scan took as own code.
 *
 * @param origins the jars and folders that hold own classes, in class path order
 * @param patterns what narrowed own code within the inputs; empty if nothing did
 * @param guessed whether the inputs look like a mix of own code and libraries that the user did not tell apart
 * @param labels the origins for a person, with class folders named as in {@link Folders}
 */
public record OwnCode(List<String> origins, List<String> patterns, boolean guessed, List<String> labels) {

    public OwnCode(List<String> origins, List<String> patterns, boolean guessed) {
        this(origins, patterns, guessed, origins);
    }

    public OwnCode {
        origins = List.copyOf(origins);
        patterns = List.copyOf(patterns);
        labels = List.copyOf(labels);
    }
}
