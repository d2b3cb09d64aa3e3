package dev.ifaceaudit.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a declared clause means at run time. */
class ClausesTest {
    private static final String ADD = "add(Ljava/lang/Object;)V";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.agent.Trial#jdks")
    void aPostconditionHoldsForEveryKindOfImplementation(Path jdk) {
        Observed seen = new Trial(folder, "module app {}", """
            package p;
            import java.lang.reflect.Proxy;
            public class Main {
              interface Scale<T> { long weigh(T item, double factor); }
              interface Text extends Scale<String> { long weigh(String item, double factor); }
              interface Guess extends Scale<Object> { default long weigh(Object item, double factor) { return -1; } }
              interface Better extends Guess { default long weigh(Object item, double f) { return -Guess.super.weigh(item, f); } }
              interface Unrelated { long weigh(Object item, double factor); }
              static class Wrong implements Scale<Object> {
                public long weigh(Object item, double factor) {
                  for (long i = 0; i < 3; i++) { item = null; factor += i; }
                  return -1;
                }
              }
              static class Mended extends Wrong { public long weigh(Object item, double f) { return -super.weigh(item, f); } }
              static class Base { public long weigh(Object item, double factor) { return -1; } }
              static class Joined extends Base implements Scale<Object> {}
              static class Bridged implements Scale<String> { public long weigh(String item, double factor) { return -1; } }
              static class TextBase { public long weigh(String item, double factor) { return -1; } }
              static class BridgedUp extends TextBase implements Scale<String> {}
              static class Defaulted implements Guess {}
              static class Improved implements Better {}
              static class Throws implements Scale<Object> { public long weigh(Object i, double f) { throw new IllegalStateException(); } }
              static long negative(Object item, double factor) { return -1; }
              static Scale<Object> lambda(long weight) { return (item, factor) -> weight; }
              static Scale<Object> goodLambda() { return (item, factor) -> 1; }
              static Scale<Object> reference() { return Main::negative; }
              static Text narrowed() { return (item, factor) -> -1; }
              static Unrelated unrelated() { return Main::negative; }
              @SuppressWarnings("unchecked")
              public static void main(String[] args) {
                new Wrong().weigh("x", 2); new Mended().weigh("x", 2); new Base().weigh("x", 2); new Joined().weigh("x", 2);
                new Bridged().weigh("x", 2); ((Scale<String>) new Bridged()).weigh("x", 2);
                ((Scale<String>) new BridgedUp()).weigh("x", 2);
                new Defaulted().weigh("x", 2); new Improved().weigh("x", 2);
                try { new Throws().weigh("x", 2); } catch (IllegalStateException expected) {}
                lambda(-1).weigh("x", 2); goodLambda().weigh("x", 2); reference().weigh("x", 2);
                narrowed().weigh("x", 2); ((Scale<String>) narrowed()).weigh("x", 2); unrelated().weigh("x", 2);
                for (long weight : new long[] {1, -1}) {
                  ((Scale<Object>) Proxy.newProxyInstance(Main.class.getClassLoader(), new Class<?>[] {Scale.class},
                      (proxy, method, arguments) -> weight)).weigh("x", 2);
                }
                new java.util.function.IntSupplier() { public int getAsInt() { return 7; } }.getAsInt();
              }
            }""")
                .clause("ensures", "p.Main$Scale", "weigh(Ljava/lang/Object;D)J", "(long) result >= 0")
                .clause(
                        "ensures",
                        "p.Main$Scale",
                        "weigh(Ljava/lang/Object;D)J",
                        "new Object() { boolean ok = a[0] != null; }.ok")
                .clause("ensures", "java.util.function.IntSupplier", "getAsInt()I", "(int) result < 7")
                .run(jdk)
                .succeeded();
        assertThat(seen.breaches())
                .allMatch(breach -> breach.startsWith("postcondition "))
                .map(breach -> breach.substring("postcondition ".length()))
                .containsExactly(
                        "Wrong.weigh",
                        "Joined.weigh",
                        "Bridged.weigh",
                        "BridgedUp.weigh",
                        "Defaulted.weigh",
                        "Main.lambda",
                        "Main.reference",
                        "Main.narrowed",
                        "Main",
                        "1.getAsInt");
        assertThat(seen.breach("postcondition Wrong.weigh"))
                .containsEntry("clause", "0")
                .containsEntry("line", "12")
                .containsEntry("type", "p.Main$Scale")
                .containsEntry("values", "$1 = \"x\", $2 = 2.0, result = -1");
        assertThat(seen.breach("postcondition Main.lambda"))
                .containsEntry("made", "lambda")
                .containsEntry("line", "25");
        assertThat(seen.breach("postcondition Main")).containsEntry("made", "proxy");
        assertThat(seen.of("ran")).hasSize(3);
        assertThat(seen.of("failed")).isEmpty();
        assertThat(seen.of("unwoven")).isEmpty();
    }

    @Test
    void preconditionsAreAlternativesAndPostconditionsAccumulate() {
        Trial trial = new Trial(folder, """
            package p;
            public class Main {
              interface Queue<T> { void add(T item); int size(); }
              interface Lenient extends Queue<String> {}
              static class Good implements Queue<String> {
                int n;
                public void add(String item) { if (item != null) n++; }
                public int size() { return n; }
              }
              static class Drops extends Good { public void add(String item) {} }
              static class Wide extends Good implements Lenient { public void add(String item) { n++; } }
              static class Both extends Drops implements Lenient {}
              static void careless(Queue<String> queue) {
                queue.add(null);
              }
              static void allowed() { new Wide().add(null); new Wide().add("x"); }
              static void neither() { new Wide().add(""); }
              static void indirect() { java.util.Arrays.asList((String) null).forEach(new Good()::add); }
              public static void main(String[] args) {
                new Good().add("x"); careless(new Good()); allowed(); neither(); indirect(); new Drops().add("x"); new Both().add("x");
              }
            }""")
                .clause("requires", "p.Main$Queue", ADD, "a[0] != null")
                .clause("requires", "p.Main$Queue", ADD, "!((String) a[0]).isEmpty()")
                .clause("requires", "p.Main$Lenient", ADD, "a[0] == null")
                .clause("ensures", "p.Main$Queue", ADD, "self.size() == (int) old[0] + 1", "self.size()")
                .clause("ensures", "p.Main$Lenient", ADD, "self.size() > 0")
                .clause("ensures", "p.Main$Queue", "size()I", "self.size() < 0");
        Observed seen = trial.run().succeeded();
        List<String> postconditions =
                List.of("postcondition Drops.add", "postcondition Both.add", "postcondition Both.add");
        assertThat(seen.breaches().subList(0, 3))
                .containsExactly(
                        "precondition Main.careless", "precondition Main.neither", "precondition Main.indirect");
        assertThat(seen.breaches().stream().skip(3)).containsExactlyElementsOf(postconditions);
        assertThat(seen.breach("precondition Main.careless"))
                .containsEntry("line", "14")
                .containsEntry("values", "$1 = null");
        // Only clauses call size(), and their calls are not checked.
        assertThat(seen.of("ran")).map(line -> line.get("clause")).containsExactlyInAnyOrder("0", "1", "2", "3", "4");
        assertThat(seen.of("failed")).isEmpty();
        assertThat(trial.set("off", "precondition-violation").run().breaches()).isEqualTo(postconditions);
    }

    @Test
    void aWrapperIsNotBlamedForWhatItPassesOn() {
        Observed seen = new Trial(folder, """
            package p;
            public class Main {
              interface Scale { int weigh(int n); }
              static class Good implements Scale { public int weigh(int n) { return 1; } }
              static class Negative implements Scale { public int weigh(int n) { return -1; } }
              record Logged(Scale inner) implements Scale { public int weigh(int n) { return inner.weigh(n); } }
              record Lowers(Scale inner) implements Scale { public int weigh(int n) { return inner.weigh(n - 1); } }
              record Inflates(Scale inner) implements Scale { public int weigh(int n) { return inner.weigh(n) * -100; } }
              static void careless() { new Logged(new Logged(new Good())).weigh(0); }
              static void refused() { try { new Logged(null).weigh(0); } catch (NullPointerException expected) {} }
              public static void main(String[] args) {
                careless(); refused(); new Lowers(new Good()).weigh(1);
                new Logged(new Negative()).weigh(1); new Inflates(new Negative()).weigh(1);
              }
            }""")
                .clause("requires", "p.Main$Scale", "weigh(I)I", "(int) a[0] > 0")
                .clause("ensures", "p.Main$Scale", "weigh(I)I", "(int) result >= 0")
                .clause("ensures", "p.Main$Scale", "weigh(I)I", "(int) result < 100")
                .run()
                .succeeded();
        assertThat(seen.breaches())
                .containsExactly(
                        "precondition Main.careless",
                        "precondition Main.refused",
                        "precondition Lowers.weigh",
                        "postcondition Negative.weigh",
                        "postcondition Inflates.weigh");
    }

    @ParameterizedTest
    @MethodSource("dev.ifaceaudit.agent.Trial#jdks")
    void aLibraryIsNotBlamedForAMethodThatItDoesNotKnow(Path jdk) {
        Observed seen = new Trial(folder, """
            package lib;
            public class Runner {
              public interface Sink { void put(int n); }
              public static void each(java.util.function.IntConsumer action) { action.accept(0); }
              public static void bind(Object bean) throws Exception { Sink.class.getMethod("put", int.class).invoke(bean, 0); }
              public static void careless(Sink sink) { sink.put(0); }
            }""", """
            package p;
            import java.util.concurrent.CompletableFuture;
            import lib.Runner;
            import lib.Runner.Sink;
            public class Main {
              static class Now { static void run(Sink sink) { Runner.each(sink::put); } }
              static class Later { static void run(Sink sink) { CompletableFuture.completedFuture(0).thenAcceptAsync(sink::put).join(); } }
              static void reflects(Sink sink) throws Exception { Sink.class.getMethod("put", int.class).invoke(sink, 0); }
              public static void main(String[] args) throws Exception {
                Sink sink = n -> {};
                Now.run(sink); Later.run(sink); Runner.bind(sink); reflects(sink); Runner.careless(sink);
              }
            }""")
                .clause("requires", "lib.Runner$Sink", "put(I)V", "(int) a[0] > 0")
                .run(jdk)
                .succeeded();
        assertThat(seen.breaches())
                .containsExactly(
                        "precondition Now",
                        "precondition Later",
                        "precondition Main.reflects",
                        "precondition lib.Runner.careless");
        assertThat(seen.breach("precondition Now")).containsEntry("made", "lambda");
    }

    @Test
    void invariantsHoldAroundTheOutermostCall() {
        Observed seen = new Trial(folder, """
            package p;
            public class Main {
              interface Stock { int level(); void take(); }
              static class Good implements Stock {
                int level;
                public int level() { return level; }
                public void take() {}
              }
              static class Overdraws extends Good { public void take() { level--; } }
              static class Dips extends Good { public void take() { level--; level(); level++; } }
              static class Recounts extends Good { void recount() { level--; level(); level++; } }
              static class Builds extends Good {
                int asked;
                Builds() { level = -1; take(); level = 0; System.out.println("asked " + asked); }
                public int level() { asked++; return level; }
              }
              static class BornBad extends Good { BornBad() { level = -1; } }
              static class Aborts extends Good { public void take() { level--; throw new IllegalStateException(); } }
              static class Inner extends Overdraws {}
              static class Outer extends Good { public void take() { new Inner().take(); } }
              static class Asked extends BornBad {}
              public static void main(String[] args) throws Exception {
                Overdraws overdraws = new Overdraws(); overdraws.take(); overdraws.level();
                new Good().take(); new Dips().take(); new Recounts().recount(); new Builds().take(); new BornBad().take();
                try { new Aborts().take(); } catch (IllegalStateException expected) {}
                new Outer().take();
                var verify = Class.forName("dev.ifaceaudit.agent.Hooks", true, null).getMethod("brokenInvariants", Object.class);
                System.out.println(verify.invoke(null, new Asked()) + " " + verify.invoke(null, new Good()));
              }
            }""")
                .invariant("p.Main$Stock", "level()I take()V", "self.level() >= 0")
                .run()
                .succeeded();
        assertThat(seen.breaches())
                .containsExactly(
                        "invariant Overdraws.take",
                        "invariant BornBad.take",
                        "invariant Aborts.take",
                        "invariant Inner.take",
                        "invariant Asked");
        assertThat(seen.output()).isEqualTo("asked 0\n[self.level() >= 0] []\n");
    }

    @Test
    void aCheckThatThrowsIsNoPassAndValuesAreRenderedWithCare() {
        Observed seen = new Trial(folder, """
            package p;
            public class Main {
              interface Sink { void add(Object item); }
              static class Impl implements Sink { public void add(Object item) {} }
              static class Mute { public String toString() { throw new StackOverflowError(); } }
              static class Lazy extends java.util.ArrayList<Object> { public String toString() { System.exit(3); return ""; } }
              record Point(int x) {}
              static void mute() { new Impl().add(new Mute()); }
              static void lazy() { new Impl().add(new Lazy()); }
              static void point() { new Impl().add(new Point(1)); }
              static void text() { new Impl().add("&=\\n".repeat(500)); }
              public static void main(String[] args) { mute(); lazy(); point(); text(); new Impl().add(null); }
            }""")
                .clause("requires", "p.Main$Sink", ADD, "a[0] == null")
                .clause("ensures", "p.Main$Sink", ADD, "a[0].hashCode() == 0")
                .clause("ensures", "p.Main$Sink", ADD, "true")
                .set("clause.2.class", "p.Absent$$Clauses")
                .run()
                .succeeded();
        assertThat(seen.of("breach"))
                .map(breach -> breach.get("values"))
                .startsWith("$1 = a p.Main$Mute", "$1 = a p.Main$Lazy", "$1 = Point[x=1]")
                .hasSize(4)
                .allMatch(values -> values.length() <= 200);
        assertThat(seen.of("failed")).map(line -> line.get("clause")).containsExactly("1", "2");
        assertThat(seen.of("failed").get(0).get("reason")).contains("NullPointerException");
        assertThat(seen.of("ran")).map(line -> line.get("clause")).containsExactly("0");
    }
}
