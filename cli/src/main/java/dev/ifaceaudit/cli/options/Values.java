package dev.ifaceaudit.cli.options;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** Turns the text of an argument into a path, or says what is wrong with it. */
public final class Values {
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
}
