package dev.ifaceaudit.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The JDK's laws. Each class of the program breaks one, or only looks as if it did. */
class LawsTest {
    private static final Classes PROGRAM = Classes.compile("""
        package p;
        import java.io.*;
        import java.util.*;
        public class Main {
          static class Signed extends InputStream {
            public int read() { return (byte) 200; }
          }
          static class Masked extends Signed { public int read() { return super.read() & 0xff; } }
          static class Heir extends Signed {}
          static class Wrapper extends FilterInputStream {
            Wrapper(InputStream in) { super(in); }
            public int read() throws IOException { return in.read(); }
          }
          static class NoStream { public int read() { return 999; } public int size() { return -1; } }
          static class Stalls extends Masked { public int read(byte[] b, int off, int len) { len = 0; return 0; } }
          static class Overruns extends Masked { public int read(byte[] b) { return b.length + 1; } }
          static class Lenient extends Masked { public int read(byte[] b, int off, int len) { return len == 0 ? -1 : 0; } }

          static class NoHash { public boolean equals(Object o) { return o instanceof NoHash; } }
          record Box(Object content) {}
          static class Cached {
            int id; int hash;
            public boolean equals(Object o) { return true; }
            public int hashCode() { return hash == 0 ? hash = id + 1 : hash; }
          }
          static class Bag extends ArrayList<Object> {
            public boolean equals(Object o) { return true; }
            public int hashCode() { return called(); }
          }
          static class Pair extends AbstractMap.SimpleEntry<String, String> {
            Pair() { super("k", "v"); }
            public boolean equals(Object o) { return true; }
            public int hashCode() { return called(); }
          }
          static class Hashless { public boolean equals(Object o) { return true; } public int hashCode() { throw new Error(); } }
          static class Eager { public boolean equals(Object o) { return true; } public int hashCode() { return 0; } }
          static class Hot { public boolean equals(Object o) { return true; } public int hashCode() { return called(); } }

          static class Greater implements Comparable<Greater> { public int compareTo(Greater o) { return 1; } }
          record Ranked(int rank) implements Comparable<Ranked> { public int compareTo(Ranked o) { return rank - o.rank; } }
          static class NoTies implements Comparator<Integer> { public int compare(Integer a, Integer b) { return a > b ? 1 : -1; } }
          record Delegate(Comparator<Integer> to) implements Comparator<Integer> {
            public int compare(Integer a, Integer b) { return to.compare(a, b); }
          }
          static class Counting implements Comparator<Integer> { int n; public int compare(Integer a, Integer b) { n++; return a - b; } }
          record Price(java.math.BigDecimal net) implements Comparable<Price> {
            public int compareTo(Price o) { return net.add(net).compareTo(o.net.add(o.net)) > 0 ? 1 : -1; }
          }
          record ByScore(java.util.concurrent.ConcurrentMap<String, Integer> scores) implements Comparator<String> {
            public int compare(String a, String b) { return scores.getOrDefault(a, 0) > scores.getOrDefault(b, 0) ? 1 : -1; }
          }
          record Tallies(java.util.concurrent.ConcurrentMap<String, Integer> seen) implements Comparator<String> {
            public int compare(String a, String b) { return seen.merge(a, 1, Integer::sum); }
          }
          record Logs(List<String> seen) implements Comparator<String> {
            public int compare(String a, String b) { seen.add(a); return 1; }
          }
          static Comparator<Integer> noTies() { return (a, b) -> a > b ? 1 : -1; }

          static class Promises implements Iterator<String> {
            public boolean hasNext() { return true; }
            public String next() { throw new NoSuchElementException(); }
          }
          static class Denies implements Iterator<String> {
            public boolean hasNext() { return false; }
            public String next() { return ""; }
          }
          record Passes(Iterator<String> to) implements Iterator<String> {
            public boolean hasNext() { return to.hasNext(); }
            public String next() { return to.next(); }
          }
          static class Once implements Iterator<String> {
            int left = 1;
            public boolean hasNext() { return left > 0; }
            public String next() { if (!hasNext()) throw new NoSuchElementException(); left--; return ""; }
            void reset() { left = 1; }
          }
          static class Rewinds extends Once { void rewind() { left = 1; } }

          static class Negative extends ArrayList<Object> { public int size() { return -1; } }
          static class NegativeMap extends HashMap<Object, Object> { public int size() { return -1; } }
          static class NeverEmpty extends ArrayList<Object> { public boolean isEmpty() { return false; } }
          static class Plain extends ArrayList<Object> { public boolean isEmpty() { return size() == 0; } }
          static class Sneaky extends InputStream { public int read() { return Main.<Error>sneak(new InterruptedException()); } }
          static class Declared extends InputStream { public int read() throws IOException { throw new IOException(); } }

          static int calls;
          static int called() { calls++; return 0; }
          @SuppressWarnings("unchecked") static <T extends Throwable> int sneak(Throwable t) throws T { throw (T) t; }
          static void attempt(java.util.concurrent.Callable<?> call) { try { call.call(); } catch (Exception expected) {} }

          public static void main(String[] args) throws Exception {
            new Wrapper(new Signed()).read(); new Wrapper(new Signed()).read();
            new Masked().read(); new Heir().read(); new NoStream().read(); new NoStream().size();
            new Stalls().read(new byte[4], 0, 4); new Overruns().read(new byte[4]);
            new Lenient().read(new byte[4], 0, 0); new Lenient().read(new byte[4], 3, 2); new Lenient().read(null, 0, 1);

            for (int i = 0; i < 1500; i++) new Box(new NoHash()).equals(new Box(new NoHash()));
            new Box("a").equals(new Box("a"));
            Cached cached = new Cached(); cached.equals(new Cached());
            new Bag().equals(new Bag()); new Pair().equals(new Pair()); new Hashless().equals(new Hashless()); new Eager().equals(0);
            System.out.println("cached " + cached.hash + ", calls on a collection " + calls);

            new Greater().compareTo(new Greater()); new Ranked(1).compareTo(new Ranked(2));
            new Delegate(new NoTies()).compare(1, 1); noTies().compare(1, 1);
            Price price = new Price(java.math.BigDecimal.ONE); price.compareTo(price);
            var scores = new java.util.concurrent.ConcurrentHashMap<String, Integer>();
            new ByScore(scores).compare("a", "b"); new Tallies(scores).compare("a", "b"); new Logs(new ArrayList<>()).compare("a", "b");
            Comparator<Integer> fair = Integer::compare; fair.compare(1, 2);
            Counting counting = new Counting(); counting.compare(1, 2); new Delegate(counting).compare(1, 2);
            System.out.println("compared " + counting.n);

            Iterator<String> promises = new Passes(new Promises()); promises.hasNext(); attempt(promises::next);
            Denies denies = new Denies(); denies.hasNext(); denies.next();
            Once once = new Once(); once.hasNext(); once.next(); attempt(once::next); once.hasNext(); once.reset(); once.next();
            Rewinds rewinds = new Rewinds(); rewinds.next(); rewinds.hasNext(); rewinds.rewind(); rewinds.next();

            new Negative().size(); new NegativeMap().size(); new NeverEmpty().isEmpty(); new Plain().isEmpty();
            attempt(new Sneaky()::read); attempt(new Declared()::read);

            for (int i = 0; i < 5000; i++) new Hot().equals(new Hot());
            System.out.println("hashed " + calls);
            Runtime.getRuntime().halt(0);
          }
        }""");

    private static final List<String> WATCHED = List.of(
            "stream Signed.read",
            "stream Heir.read",
            "stream Stalls.read",
            "stream Overruns.read",
            "iterator Promises.next",
            "iterator Denies.next",
            "collection Negative.size",
            "collection NegativeMap.size");
    private static final List<String> PROBED = List.of(
            "hashcode NoHash.equals",
            "comparison Greater.compareTo",
            "comparison NoTies.compare",
            "comparison Price.compareTo",
            "comparison ByScore.compare",
            "comparison Main.noTies");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.agent.Trial#jdks")
    void theDefaultLawsBlameTheInnermostClassOnce(Path jdk) {
        Observed seen = new Trial(folder, PROGRAM).run(jdk).succeeded();
        assertThat(seen.breaches())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(WATCHED.stream(), PROBED.stream()).toList());
        assertThat(seen.output()).isEqualTo("cached 0, calls on a collection 0\ncompared 2\nhashed 2000\n");
        assertThat(seen.lines().get(0)).containsEntry("kind", "header").containsEntry("plan", "c0ffee");
        assertThat(seen.of("own")).hasSize(1);
        assertThat(seen.of("unwoven")).isEmpty();
        assertThat(seen.breach("stream Signed.read"))
                .containsEntry("type", "java.io.InputStream")
                .containsEntry("called", "read")
                .containsEntry("calledDescriptor", "()I")
                .containsEntry("line", "6")
                .containsEntry("law", "read() returns -1 to 255")
                .containsEntry("values", "result = -56")
                .containsKey("origin");
        assertThat(seen.breach("stream Heir.read")).doesNotContainKey("line");
        assertThat(seen.breach("comparison Main.noTies")).containsEntry("made", "lambda");
    }

    @Test
    void watchingMakesNoCall() {
        Observed seen = new Trial(folder, PROGRAM).set("mode", "watch").run().succeeded();
        assertThat(seen.breaches()).containsExactlyInAnyOrderElementsOf(WATCHED);
        assertThat(seen.output()).endsWith("hashed 0\n");
    }

    @Test
    void theOptionalLawsAreTurnedOnAndRulesOff() {
        Observed seen = new Trial(folder, PROGRAM)
                .set("laws", "symmetric-equals,empty-agrees-with-size,undeclared-exception")
                .run("-Diface-audit.agent.off=comparison-protocol,iterator-protocol")
                .succeeded();
        assertThat(seen.breaches())
                .noneMatch(breach -> breach.startsWith("comparison") || breach.startsWith("iterator"))
                .filteredOn(breach -> !WATCHED.contains(breach) && !PROBED.contains(breach))
                .containsExactlyInAnyOrder(
                        "hashcode Eager.equals", "collection NeverEmpty.isEmpty", "undeclared Sneaky.read");
    }
}
