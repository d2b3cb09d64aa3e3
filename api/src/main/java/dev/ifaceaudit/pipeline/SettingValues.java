package dev.ifaceaudit.pipeline;

import dev.ifaceaudit.failure.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Turns the text of a setting into a value, or says what is wrong with it under the front end's name for it. */
public final class SettingValues {
    private static final String CLASS_PATH_MODULE = "ALL-UNNAMED";

    private SettingValues() {}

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

    public static int positive(String option, String text) {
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

    public static List<String> reads(String option, List<String> grants) {
        for (String grant : grants) {
            if (!grant.matches("[^/=\\s]+=[^/=\\s]+")) {
                throw new UsageException(
                        option + " takes MODULE=OTHER, as in com.acme.app=java.sql, not '" + grant + "'");
            }
        }
        return grants;
    }
}
