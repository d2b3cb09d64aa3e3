package dev.ifaceaudit.reports.review;

import dev.ifaceaudit.reports.wording.Printable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps text from a jar from becoming markup, a link, a mention or an emoji. It must not start a line. */
final class Markdown {
    private static final String NAME_PART = "\\p{L}\\p{N}_$.@#:/\\-";
    private static final Pattern PIECE = Pattern.compile("([" + NAME_PART + "]+)|[^ ]");
    private static final Pattern PLAIN_CODE = Pattern.compile("[" + NAME_PART + " ]+");

    /** A code host finds these in plain text, escaped or not, and leaves only code alone. */
    private static final Pattern ACTIVE =
            Pattern.compile("[$@#]|:.|(?i:www\\.|GH-)|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

    private Markdown() {}

    static String text(String text) {
        return PIECE.matcher(Remark.shortened(Printable.of(text)))
                .replaceAll(piece ->
                        Matcher.quoteReplacement(piece.group(1) == null ? sign(piece.group()) : name(piece.group())));
    }

    /** For the start of a list's item, where a number, a dash or a space would open a block of its own. */
    static String leading(String text) {
        String inert = text(text);
        return inert.matches("(?s)[-+\\d ].*") ? "&#" + (int) inert.charAt(0) + ";" + inert.substring(1) : inert;
    }

    /** As code, unless a sign in it could end the span or be taken for markup by a laxer reader. */
    static String code(String text) {
        return PLAIN_CODE.matcher(text).matches() ? "`" + text + "`" : text(text);
    }

    private static String name(String name) {
        return ACTIVE.matcher(name).find() ? "`" + name + "`" : name;
    }

    private static String sign(String sign) {
        return switch (sign) {
            case "<" -> "&lt;";
            case ">" -> "&gt;";
            case "&" -> "&amp;";
            case "`" -> "&#96;";
            case "\\", "*", "[", "]", "|", "~" -> "\\" + sign;
            default -> sign;
        };
    }
}
