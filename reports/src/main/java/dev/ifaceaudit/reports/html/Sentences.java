package dev.ifaceaudit.reports.html;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets the Java names in a sentence as code, with their packages fainter, so that the eye finds what differs. */
final class Sentences {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_$.-]++(?:\\([^()]*+\\))?");
    private static final Pattern FIRST_CLASS = Pattern.compile("(?:^|\\.)(\\p{Lu})");

    private Sentences() {}

    static void write(String sentence, Markup html) {
        Matcher words = WORD.matcher(sentence);
        int done = 0;
        while (words.find()) {
            String word = words.group();
            String name = word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
            if (isJavaName(name)) {
                html.text(sentence.substring(done, words.start()));
                writeName(name, html);
                done = words.start() + name.length();
            }
        }
        html.text(sentence.substring(done));
    }

    static void writeName(String name, Markup html) {
        Matcher firstClass = FIRST_CLASS.matcher(name);
        int start = firstClass.find() ? firstClass.start(1) : 0;
        html.open("code");
        if (start > 0 && name.lastIndexOf('(', start) < 0) {
            html.add("span.faint", name.substring(0, start)).text(name.substring(start));
        } else {
            html.text(name);
        }
        html.close();
    }

    /** A method, or a class with its package or member; not a jar, whose version may hold a word such as Final. */
    private static boolean isJavaName(String word) {
        return word.endsWith(")")
                || (word.contains(".")
                        && !word.contains("-")
                        && !word.endsWith(".jar")
                        && Character.isLetter(word.charAt(0))
                        && FIRST_CLASS.matcher(word).find());
    }
}
