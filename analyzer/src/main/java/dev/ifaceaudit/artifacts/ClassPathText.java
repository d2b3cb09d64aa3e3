package dev.ifaceaudit.artifacts;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits a class path into files and Maven coordinates, although a colon may also be what separates its entries. */
public final class ClassPathText {
    /** Not ".json", in which the names of groups and artifacts end too. */
    private static final Pattern FILE_NAME = Pattern.compile("(?i).*\\.(jar|war|aar|jmod|zip)");

    private static final Pattern VERSION = Pattern.compile("[\\d\\[(].*|RELEASE|LATEST");

    /** Such as r09 or main-SNAPSHOT, which could as well name a folder. */
    private static final Pattern ODD_VERSION = Pattern.compile(".*(\\d|RELEASE|SNAPSHOT).*");

    private static final int MIN_PARTS = 3;
    private static final int MAX_PARTS = 6;

    private final List<String> parts;

    private ClassPathText(List<String> parts) {
        this.parts = parts;
    }

    /** The entries that are not empty, each as {@link Coordinates#in} takes it. */
    public static List<String> entriesOf(String classPath) {
        List<String> parts = List.of(classPath.split(File.pathSeparator, -1));
        List<String> entries = File.pathSeparatorChar == ':' ? new ClassPathText(parts).rejoined() : parts;
        return entries.stream().filter(entry -> !entry.isEmpty()).toList();
    }

    private List<String> rejoined() {
        List<String> entries = new ArrayList<>();
        int start = 0;
        while (start < parts.size()) {
            int end = endOfEntry(start);
            entries.add(String.join(":", parts.subList(start, end)));
            start = end;
        }
        return entries;
    }

    /** Coordinates take in a type, classifier or scope, unless that is a file or begins the next coordinates. */
    private int endOfEntry(int start) {
        int shortest = shortestEnd(start);
        if (shortest < 0) {
            return start + 1;
        }
        int end = shortest;
        while (end < parts.size()
                && shortestEnd(end) < 0
                && !versionOf(start, end + 1).isEmpty()) {
            end++;
        }
        return end;
    }

    /** Negative if no coordinates begin there. It is the version that tells them from some absent folders. */
    private int shortestEnd(int start) {
        boolean mayBeOdd = parts.get(start).contains(".") && endWith(VERSION, start + 1) < 0;
        int end = endWith(VERSION, start);
        return end < 0 && mayBeOdd ? endWith(ODD_VERSION, start) : end;
    }

    private int endWith(Pattern version, int start) {
        for (int end = start + MIN_PARTS; end <= Math.min(start + MAX_PARTS, parts.size()); end++) {
            if (version.matcher(versionOf(start, end)).matches()) {
                return end;
            }
        }
        return -1;
    }

    /** Empty unless those parts are coordinates, and none of them is a file. */
    private String versionOf(int start, int end) {
        List<String> some = parts.subList(start, end);
        Coordinates parsed = Coordinates.parse(some);
        if (parsed == null || !parsed.isWellFormed()) {
            return "";
        }
        // A module's folder is often called as its artifact is. A dotted group and a plain version outweigh that.
        boolean isPlain =
                some.get(0).contains(".") && VERSION.matcher(parsed.version()).matches();
        List<String> telling = new ArrayList<>(some);
        if (isPlain && !FILE_NAME.matcher(some.get(1)).matches()) {
            telling.remove(1);
        }
        return telling.stream().noneMatch(ClassPathText::isFile) ? parsed.version() : "";
    }

    private static boolean isFile(String part) {
        return FILE_NAME.matcher(part).matches() || Coordinates.exists(part);
    }
}
