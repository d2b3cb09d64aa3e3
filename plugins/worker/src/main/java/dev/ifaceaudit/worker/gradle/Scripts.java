package dev.ifaceaudit.worker.gradle;

import dev.ifaceaudit.build.Line;
import dev.ifaceaudit.sources.Token;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The build files that one project sees: its scripts, the nearest first, its properties and the catalogs. */
final class Scripts {
    private static final Pattern PROPERTY = Pattern.compile("\\s*([^#!\\s=:][^\\s=:]*)\\s*[=:\\s]\\s*(\\S+)\\s*");
    private static final Pattern QUOTED = Pattern.compile("['\"]([^'\"]+)['\"]");

    private final List<Catalog> catalogs = new ArrayList<>();
    private final Map<String, Version> variables = new HashMap<>();
    private final List<Statement> statements = new ArrayList<>();

    Scripts(List<Path> files, Texts texts) {
        List<Code> scripts = new ArrayList<>();
        for (Path file : files) {
            if (file.toString().endsWith(".toml")) {
                catalogs.add(new Catalog(file, texts.of(file)));
            } else if (!file.toString().endsWith(".properties")) {
                scripts.add(new Code(file, texts.of(file)));
            }
        }
        scripts.forEach(this::readVariables);
        files.stream()
                .filter(file -> file.toString().endsWith(".properties"))
                .forEach(file -> readProperties(file, texts));
        scripts.forEach(code -> statements.addAll(new ScriptReader(code, this).read()));
        catalogs.stream().flatMap(Catalog::libraries).forEach(statements::add);
    }

    Stream<Statement> all(Statement.Role... roles) {
        return Stream.of(roles).flatMap(role -> statements.stream().filter(statement -> statement.role() == role));
    }

    @Nullable
    Version variable(String name) {
        return variables.get(name);
    }

    /** Of an expression such as {@code rootProject.ext.okio}, {@code property("okio")} or {@code libs.versions.okio}. */
    @Nullable
    Version valueOf(String expression) {
        Matcher quoted = QUOTED.matcher(expression);
        if (quoted.find()) {
            return variables.get(quoted.group(1));
        }
        String name = expression.replace(".get()", "").strip();
        return catalogs.stream()
                .filter(catalog -> name.contains(".versions."))
                .flatMap(catalog -> Stream.ofNullable(catalog.version(name.replaceFirst(".*?\\.versions\\.", ""))))
                .findFirst()
                .orElse(variables.get(name.substring(name.lastIndexOf('.') + 1)));
    }

    /** What an accessor such as {@code libs.jackson.core} stands for. */
    List<Statement> inCatalog(String accessor) {
        return catalogs.stream()
                .flatMap(catalog -> catalog.at(accessor.substring(accessor.indexOf('.') + 1)).stream())
                .toList();
    }

    /** Within a script the last assignment counts. */
    private void readVariables(Code code) {
        for (int at = code.size() - 1; at >= 0; at--) {
            String value = code.get(at).text();
            int name = code.isString(at)
                            && !value.contains("$")
                            && !code.get(at + 1).is("+")
                    ? nameBefore(code, at)
                    : -1;
            if (name >= 0) {
                String text = code.get(name).text();
                variables.putIfAbsent(text, new Version(value, code.lineOf(at), text, text));
            }
        }
    }

    private static int nameBefore(Code code, int value) {
        Token before = code.get(value - 1);
        if (before.isOneOf("=:") && code.argument(value, "group") < 0) {
            // ext['x'] = '1', and val x: String = "1"
            return code.get(value - 2).is("]") ? value - 3 : code.get(value - 2).is("String") ? value - 4 : value - 2;
        } else if (before.is(",") && code.get(value - 4).is("set")) {
            return value - 2;
        }
        return code.get(value - 2).is("extra") && code.get(value - 3).is("by") ? value - 4 : -1;
    }

    /** The JDK's reader tells no lines, and a version needs none of its escapes. */
    private void readProperties(Path file, Texts texts) {
        List<String> lines = texts.of(file).lines().toList();
        for (int number = lines.size(); number > 0; number--) {
            Matcher entry = PROPERTY.matcher(lines.get(number - 1));
            if (entry.matches()) {
                String name = entry.group(1);
                variables.putIfAbsent(name, new Version(entry.group(2), new Line(file, number, 0), name, name));
            }
        }
    }
}
