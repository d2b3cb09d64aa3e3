package dev.ifaceaudit.frameworks;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the build of an Android application adds to the libraries that it is made of. */
public final class Android {
    /** An aar's list of resources, with lines such as {@code int string title 0x0}. */
    public static final String SYMBOLS = "R.txt";

    private Android() {}

    /** The names, without a package, of the classes that are generated from such a list. */
    public static Set<String> classesMadeFrom(String symbols) {
        Stream<String> nested = symbols.lines()
                .map(line -> line.split(" ", -1))
                .filter(words -> words.length > 2)
                .map(words -> "R$" + words[1]);
        return Stream.concat(Stream.of("R"), nested).collect(Collectors.toSet());
    }
}
