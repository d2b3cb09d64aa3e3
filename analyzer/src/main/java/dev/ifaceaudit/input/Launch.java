package dev.ifaceaudit.input;

import java.util.List;

/**
 * What a manifest says about running its jar.
 *
 * @param mainClass the binary name in {@code Main-Class}, or empty
 * @param openedPackages {@code MODULE/PACKAGE} from {@code Add-Exports} and {@code Add-Opens}
 */
public record Launch(String mainClass, List<String> openedPackages, Host host) {
    static final Launch NONE = new Launch("", List.of(), Host.UNKNOWN);

    /** Where an application gets its libraries. */
    public enum Host {
        /** It carries them all. */
        ITSELF,
        /** A container or a launcher adds some. */
        CONTAINER,
        UNKNOWN
    }

    static Launch of(Archive archive) {
        String opened = (archive.attribute("Add-Exports") + " " + archive.attribute("Add-Opens")).trim();
        return new Launch(
                archive.attribute("Main-Class"),
                opened.isEmpty() ? List.of() : List.of(opened.split("\\s+")),
                Host.UNKNOWN);
    }
}
