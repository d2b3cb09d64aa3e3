package dev.ifaceaudit.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.ifaceaudit.clauses.ClauseCompiler;
import dev.ifaceaudit.clauses.CompiledClauses;
import dev.ifaceaudit.clauses.ValueClause;
import dev.ifaceaudit.clauses.ValueClauses;
import dev.ifaceaudit.config.Configuration;
import dev.ifaceaudit.pipeline.config.ConfigurationReader;
import dev.ifaceaudit.query.Show;
import dev.ifaceaudit.scan.ScanRequest;
import dev.ifaceaudit.scan.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A clause, compiled by javac and then shown. Its first letter says which kind it is. A byte above 127 stands for a
 * piece of Java, since few mutants would parse otherwise, or else for a character beyond ASCII.
 */
final class ClauseTarget implements Target {
    private static final String CONTRACT = """
            {"contracts": {"store": {"applies-to": {"subtype-of": "lib.Store"}, %s}}}""";
    private static final List<String> PIECES = List.of("""
            self|result|key|$2|LIMIT|null|true|this|old|old(|old(key)|old(1)|old(null)|old(self.supportsClear())|(|)|()\
            | && | == | != null| + | ? 1 : 2|!|-|(Object) |(int) |(K) |.toString()|.hashCode()|.class|.length|[0]\
            | instanceof String s|x -> |() -> |::new|Objects::isNull|Stream.of(|List.of(|Optional.of(|.allMatch(|.map(\
            |new Object() {|new int[] {|{|}|;|int n = 1;|class L {}|record R() {}|return |switch (1) { default -> |yield \
            |<K>|@Deprecated |/*|*/|//|\\u0029|\\u000a|\\|"|\"""\n|'|$old|$self|$typed""".split("\\|"));

    private final ScanRequest request;
    private final Workspace workspace;

    ClauseTarget(Path scratch) {
        request = Specimen.writeTo(scratch);
        workspace = Workspace.open(request, notice -> {});
    }

    @Override
    public List<byte[]> seeds() {
        return Stream.of(
                        "i self.supportsClear() || LIMIT > 0 // so that a store which is full can be emptied again",
                        "r key != null && $2.compareTo(key) >= 0 /* sorted */ || \"old(\".isEmpty()",
                        "e result != null || old(self.get(key, fallback)) == null && old(LIMIT + 1) > 0",
                        "r Stream.of(key, fallback).map(Object::toString).allMatch(text -> text.length() < 10)",
                        "e old(new Object() { int n = 1; }.n) == switch (old(key.hashCode())) { default -> 'a'; }",
                        "e old(List.of(key)).contains(result) ? result instanceof String s && s.isEmpty() : true")
                .map(line -> line.getBytes(UTF_8))
                .toList();
    }

    @Override
    public void run(byte[] input) throws IOException {
        String quoted = '"' + new String(JsonStringEncoder.getInstance().quoteAsString(textOf(input))) + '"';
        String entry = switch (input.length == 0 ? 'i' : input[0]) {
            case 'i' -> "\"invariants\": " + quoted;
            case 'r' -> "\"methods\": {\"_ get(_ key, _ fallback)\": {\"requires\": " + quoted + "}}";
            default -> "\"methods\": {\"_ get(_ key, _ fallback)\": {\"ensures\": [\"true\", " + quoted + "]}}";
        };
        Configuration configuration = ConfigurationReader.read(CONTRACT.formatted(entry), "iface-audit.json");
        List<ValueClause> clauses = ValueClauses.of(workspace.semantics(), configuration, null, notice -> {});
        CompiledClauses compiled = ClauseCompiler.compile(clauses, workspace.semantics());
        if (!clauses.isEmpty() && !compiled.classes().containsKey("lib/Store$$Clauses")) {
            throw new AssertionError("the clause was accepted, but the agent gets no class for it");
        }
        try (Workspace configured = Workspace.open(request.with(configuration), notice -> {})) {
            Commands.write(Show.of(configured, "lib.Store", false, null, notice -> {}));
        }
    }

    private static String textOf(byte[] input) {
        StringBuilder text = new StringBuilder();
        for (int i = 1; i < input.length; i++) {
            int piece = input[i] & 0x7F;
            if (input[i] >= 0) {
                text.append((char) piece);
            } else if (piece < PIECES.size()) {
                text.append(PIECES.get(piece));
            } else {
                text.append((char) (piece << 9));
            }
        }
        return text.toString();
    }
}
