package dev.ifaceaudit.sources;

import dev.ifaceaudit.artifacts.Pom.Mention;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The dependencies that Gradle's scripts, its version catalogs and sbt's builds spell out in strings. */
public final class BuildScripts {
    private BuildScripts() {}

    /** The code of a file of this name, without its comments. Its lines must end in {@code \n}. */
    public static List<Token> tokensOf(String name, String script) {
        // But for its comments, a catalog has the words and strings of a script.
        String text = name.endsWith(".toml") ? script.replace("#", "//") : script;
        Syntax syntax = name.endsWith(".kts") ? Syntax.KOTLIN : name.endsWith(".sbt") ? Syntax.SCALA : Syntax.GROOVY;
        return Lexer.tokens(text, syntax);
    }

    static List<Mention> mentionsIn(String name, String script) {
        List<Token> tokens = tokensOf(name, script);
        List<Mention> found = new ArrayList<>();
        Set<Integer> excluding = new HashSet<>();
        for (int at = 2; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (token.is("exclude") || token.is("classpath")) {
                excluding.add(token.line());
            } else if (token.kind() == Token.Kind.STRING && !excluding.contains(token.line())) {
                found.add(new Mention(artifact(token.text(), tokens.get(at - 2), tokens.get(at - 1)), token.line()));
            }
        }
        return found;
    }

    /** Empty for a string that names none. */
    private static String artifact(String text, Token second, Token last) {
        String[] parts = text.split(":", -1);
        if (text.endsWith(".jar")) {
            return Disk.lastName(text);
        } else if (parts.length > 1 && !parts[0].isEmpty()) {
            return parts[1].replaceFirst("_\\$.*", "");
        } else if (second.is("project")) {
            return parts[parts.length - 1];
        }
        // name: 'guava' and name = "guava"; in sbt, "com.google.guava" % "guava".
        return (second.is("name") && last.isOneOf(":=")) || last.is("%") ? text : "";
    }
}
