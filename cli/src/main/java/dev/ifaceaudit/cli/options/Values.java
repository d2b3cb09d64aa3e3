package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** Turns the text of an argument into a value, or says what is wrong with it. */
public final class Values {
    private static final String CLASS_PATH_MODULE = "ALL-UNNAMED";

    private Values() {}

    public static Path path(String text) {
        if (text.isEmpty()) {
            // Path.of would take it for the working folder; more likely a shell variable was not set.
            throw new UsageException("an empty argument stands where a file's name should");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(text);
            throw new InputException(text, "not a valid path" + (ascii ? "" : "; try LC_ALL=C.UTF-8"), e);
        }
    }

    /** Null if the option was not given. */
    static @Nullable Path path(ParseResult arguments, String option) {
        return arguments.hasMatchedOption(option) ? path(arguments.matchedOptionValue(option, "")) : null;
    }

    static List<Path> paths(ParseResult arguments, String option) {
        return arguments.matchedOptionValue(option, List.<String>of()).stream()
                .map(Values::path)
                .toList();
    }

    /** The constant of that name, in any case. */
    public static <E extends Enum<E>> E choice(String option, String text, E[] choices) {
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(text)) {
                return choice;
            }
        }
        throw new UsageException(
                option + " takes one of " + String.join(", ", namesOf(choices)) + ", not '" + text + "'");
    }

    public static List<String> namesOf(Enum<?>[] choices) {
        List<String> names = new ArrayList<>();
        for (Enum<?> choice : choices) {
            names.add(choice.name().toLowerCase(Locale.ROOT));
        }
        return names;
    }

    static int positive(String option, String text) {
        UsageException wrong = new UsageException(option + " takes a whole number from 1 up, not '" + text + "'");
        try {
            int value = Integer.parseInt(text);
            if (value < 1) {
                throw wrong;
            }
            return value;
        } catch (NumberFormatException e) {
            throw wrong;
        }
    }

    /** The {@code MODULE/PACKAGE} of each grant that reaches the class path; one to a named module does not. */
    public static List<String> openedPackages(String option, List<String> grants) {
        List<String> opened = new ArrayList<>();
        for (String grant : grants) {
            if (!grant.matches("[^/=\\s]+/[^/=\\s]+=[^=\\s]+")) {
                throw new UsageException(option + " takes MODULE/PACKAGE=TARGET, as in java.base/sun.nio.ch="
                        + CLASS_PATH_MODULE + ", not '" + grant + "'");
            }
            int equals = grant.indexOf('=');
            if (List.of(grant.substring(equals + 1).split(",", -1)).contains(CLASS_PATH_MODULE)) {
                opened.add(grant.substring(0, equals));
            }
        }
        return opened;
    }
}
