package dev.ifaceaudit.testdata.releases;

import dev.ifaceaudit.testdata.kit.Classes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Generates cases in which a parameter, a result or a field goes from one type to another. Nobody picks their clients:
 * the caller does everything, from a fixed stock of statements, that compiles on the old release.
 */
public final class SignatureGrid {
    private static final List<String> TYPES = List.of(
            "boolean",
            "char",
            "short",
            "int",
            "long",
            "double",
            "Integer",
            "Long",
            "Number",
            "Object",
            "String",
            "CharSequence",
            "Comparable<String>",
            "Runnable",
            "int[]",
            "Object[]",
            "String[]",
            "T",
            "T[]",
            "List",
            "List<?>",
            "List<Object>",
            "List<Number>",
            "List<Integer>",
            "List<T>",
            "List<? extends Number>",
            "List<? super Integer>",
            "List<? extends T>",
            "ArrayList<Integer>",
            "Collection",
            "Collection<? extends Number>");

    /** Types that clients have, beside those above. */
    private static final List<String> WITNESSES = List.of(
            "byte",
            "float",
            "Boolean",
            "Character",
            "Short",
            "Double",
            "List<String>",
            "Set<Double>",
            "ArrayList<Number>",
            "Thread");

    private static final List<String> USES = List.of(
            "@.toString();",
            "@.add(1);",
            "@.add(new Object());",
            "int i = @.get(0);",
            "Number n = @.iterator().next();",
            "T t = @.get(0);",
            "int i = @.length;",
            "String[] s = @.toArray(new String[0]);");

    /** Each place has the member, in which % stands for the type; what an implementer writes; and how callers write and read. */
    private enum Place {
        PARAMETER("public void m(% p) {}", "@Override public void m(% p) {}", "a.m(@);", ""),
        RESULT(
                "public % m() { throw new IllegalStateException(); }",
                "@Override public ^ m() { throw new IllegalStateException(); }", "", "a.m()"),
        FIELD("public % f;", "", "a.f = @;", "a.f");

        private final String member;
        private final String override;
        private final String write;
        private final String read;

        Place(String member, String override, String write, String read) {
            this.member = member;
            this.override = override;
            this.write = write;
            this.read = read;
        }
    }

    private record Cell(Place place, String from, String to) {}

    private SignatureGrid() {}

    /** The same cases for the same count; all of them if it is large enough. */
    public static List<ReleaseCase> sample(int count) {
        List<Cell> cells = new ArrayList<>();
        for (Place place : Place.values()) {
            for (String from : TYPES) {
                TYPES.stream().filter(to -> !to.equals(from)).forEach(to -> cells.add(new Cell(place, from, to)));
            }
        }
        Collections.shuffle(cells, new Random(0));
        Map<String, List<String>> clients = new HashMap<>();
        List<ReleaseCase> cases = new ArrayList<>();
        for (Cell cell : cells.subList(0, Math.min(count, cells.size()))) {
            List<String> lines = new ArrayList<>(library(cell));
            lines.addAll(clients.computeIfAbsent(cell.place() + cell.from(), key -> clientsFor(cell)));
            cases.add(ReleaseCase.parse(Language.JAVA, lines, "grid" + cases.size()));
        }
        return cases;
    }

    private static List<String> library(Cell cell) {
        String type = "[[" + cell.from() + " => " + cell.to() + " ]]";
        return List.of(
                "## " + cell, "api public class A<T> { " + cell.place().member.replace("%", type) + " }");
    }

    private static List<String> clientsFor(Cell cell) {
        Place place = cell.place();
        Set<String> statements = new LinkedHashSet<>();
        Set<String> overriders = new LinkedHashSet<>();
        for (String type : Stream.concat(TYPES.stream(), WITNESSES.stream()).toList()) {
            statements.add(place.write.replace("@", valueOf(type)));
            statements.add(place.read.isEmpty() ? "" : type + " x = " + place.read + ";");
            overriders.add(place.override.replace("%", cell.from()).replace("^", type));
        }
        List.of("null", "() -> {}", "s -> 0").forEach(value -> statements.add(place.write.replace("@", value)));
        USES.forEach(use -> statements.add(place.read.isEmpty() ? "" : use.replace("@", place.read)));
        String caller = "call class C<T> {  void go(A<T> a) { %s } } new C<>().go(new A<>());";
        String attempt = "try { %s } catch (RuntimeException e) {}";
        List<String> subclasses = new ArrayList<>();
        for (String overrider : overriders) {
            subclasses.add("{ class X<T> extends A<T> { " + overrider + " } use(new X<>()); }");
            subclasses.add("use(new A<Thread>() { " + overrider.replaceAll("\\bT\\b", "Thread") + " });");
        }
        return List.of(
                caller.formatted(compiling(
                        cell,
                        caller,
                        statements.stream().map(attempt::formatted).toList())),
                "impl " + compiling(cell, "impl %s", subclasses));
    }

    private static String valueOf(String type) {
        return type.equals("boolean") ? "false" : "(" + type + ") " + (type.matches("[a-z]+") ? "0" : "null");
    }

    /** Those of the pieces, joined, with which a client compiles on the old release. */
    private static String compiling(Cell cell, String client, List<String> pieces) {
        List<String> lines = new ArrayList<>(library(cell));
        pieces.forEach(piece -> lines.add(client.formatted(piece)));
        ReleaseCase trial = ReleaseCase.parse(Language.JAVA, lines, "trial");
        List<String> sources =
                trial.clients().stream().map(each -> each.source().text()).toList();
        Set<String> rejected = Classes.compile(
                        trial.oldSources().stream().map(Source::text).toArray(String[]::new))
                .reject(sources)
                .keySet();
        return IntStream.range(0, pieces.size())
                .filter(i -> !rejected.contains(sources.get(i)))
                .mapToObj(pieces::get)
                .collect(Collectors.joining(" "));
    }
}
