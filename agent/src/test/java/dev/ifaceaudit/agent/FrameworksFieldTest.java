package dev.ifaceaudit.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ifaceaudit.testdata.field.Maven;
import dev.ifaceaudit.testdata.kit.Classes;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Correct code whose objects lead to mocks, proxies and lazy entities, each beside code that is at fault. */
@Tag("field")
class FrameworksFieldTest {
    private static final String MOCKITO = "org.mockito:mockito-core:5.24.0";
    private static final String SPRING = "org.springframework:spring-aop:6.2.19";

    private static final String STOCK = """
        package p;
        public interface Stock {
          void add(int n);
          int count();
          interface Ledger { int total(); void book(int n); }
          class Booked implements Stock {
            final Ledger ledger;
            public Booked(Ledger ledger) { this.ledger = ledger; }
            public void add(int n) { ledger.book(n); }
            public int count() { return ledger.total(); }
          }
          class Sum implements Ledger { int sum; public int total() { return sum; } public void book(int n) { sum += n; } }
          class Leaky implements Stock { public void add(int n) {} public int count() { return 0; } }
        }""";

    @TempDir
    Path folder;

    private Trial trial(List<String> libraries, String... sources) {
        List<Path> jars = libraries.stream()
                .flatMap(library -> Maven.withDependencies(library).stream())
                .toList();
        return new Trial(
                        folder, Classes.compile(jars.stream().map(Classes::read).toList(), sources))
                .with(jars);
    }

    private Trial stock(List<String> libraries, String main) {
        return trial(libraries, STOCK, main)
                .clause("requires", "p.Stock", "add(I)V", "(int) a[0] > 0")
                .clause("ensures", "p.Stock", "add(I)V", "self.count() == (int) old[0] + (int) a[0]", "self.count()")
                .invariant("p.Stock", "add(I)V count()I", "self.count() >= 0");
    }

    private static Observed unchanged(Trial trial) {
        Observed seen = HarmlessTest.same(trial, Trial.JDK);
        assertThat(seen.of("failed")).isEmpty();
        assertThat(seen.of("unwoven")).isEmpty();
        return seen;
    }

    @Test
    void aMockBehindARealObjectSeesNoCallOfTheAgent() {
        Trial trial = stock(List.of(MOCKITO, "org.easymock:easymock:5.6.0"), """
            package p;
            import static org.mockito.Mockito.*;
            import java.util.Comparator;
            import org.easymock.EasyMock;
            import p.Stock.*;
            public class Main {
              static class Forgiving extends Booked {
                Forgiving(Ledger ledger) { super(ledger); }
                public int count() { try { return ledger.total(); } catch (Throwable e) { return -1; } }
              }
              record Keyed(Ledger ledger) {
                public boolean equals(Object other) { return true; }
                public int hashCode() { return ledger.total(); }
              }
              static Ledger shared;
              static class Start { static final int TOTAL = shared.total(); }
              static class Late extends Booked {
                Late() { super(new Sum()); }
                public int count() { return Start.TOTAL + super.count(); }
              }
              public static void main(String[] args) {
                for (Ledger ledger : new Ledger[] {mock(Ledger.class), mock(Sum.class), spy(new Sum())}) {
                  new Booked(ledger).add(3); new Forgiving(ledger).add(3);
                  verify(ledger, times(2)).book(3); verifyNoMoreInteractions(ledger);
                }
                Ledger counting = mock(Ledger.class);
                when(counting.total()).thenReturn(1, 2, 1, 2, 3);
                Comparator<String> order = (a, b) -> counting.total() - counting.total();
                System.out.println(order.compare("a", "b") + " " + new Keyed(counting).equals(new Keyed(counting)));
                verify(counting, times(2)).total();

                Ledger strict = EasyMock.strictMock(Ledger.class);
                strict.book(3); EasyMock.replay(strict);
                new Booked(strict).add(3); EasyMock.verify(strict);

                shared = when(mock(Ledger.class).total()).thenReturn(7).getMock();
                new Late().add(1);
                System.out.println(Start.TOTAL);
                new Booked(new Sum()).add(3); new Leaky().add(3);
              }
            }""");
        assertThat(unchanged(trial).breaches()).containsExactly("postcondition Stock$Leaky.add");
    }

    @Test
    void springsProxiesAreNeitherCalledNorBlamed() {
        Trial trial = stock(List.of(SPRING), """
            package p;
            import org.aopalliance.intercept.MethodInterceptor;
            import org.springframework.aop.framework.ProxyFactory;
            import p.Stock.*;
            public class Main {
              static int intercepted;
              static Stock proxy(Stock target, boolean subclass) {
                ProxyFactory factory = new ProxyFactory(target);
                factory.setProxyTargetClass(subclass);
                factory.addAdvice((MethodInterceptor) call -> { intercepted += subclass ? 1 : 0; return call.proceed(); });
                return (Stock) factory.getProxy();
              }
              static void careless(Stock stock) { stock.add(0); }
              public static void main(String[] args) {
                for (boolean subclass : new boolean[] {true, false}) {
                  proxy(new Booked(new Sum()), subclass).add(1);
                  proxy(new Leaky(), subclass).add(1);
                  careless(proxy(new Booked(new Sum()), subclass));
                }
                System.out.println(intercepted);
                ProxyFactory.getProxy(Stock.class, (MethodInterceptor) call -> call.getArguments().length == 0 ? 0 : null).add(1);
              }
            }""");
        List<String> breaches = unchanged(trial).breaches();
        assertThat(breaches).hasSize(3).startsWith("postcondition Stock$Leaky.add", "precondition Main.careless");
        assertThat(breaches.get(2)).as("without a target, the proxy itself").matches("postcondition .*\\$Proxy\\d+");
    }

    @Test
    void noErrorOfTheAgentPassesASpringInterceptor() {
        Trial trial = stock(List.of(SPRING, MOCKITO), """
            package p;
            import org.aopalliance.intercept.MethodInterceptor;
            import org.springframework.aop.framework.ProxyFactory;
            import p.Stock.*;
            public class Main {
              public static void main(String[] args) {
                ProxyFactory factory = new ProxyFactory(Ledger.class, (MethodInterceptor) call -> {
                  try { return call.proceed(); } catch (Error e) { System.out.println("rolled back"); throw e; }
                });
                factory.setTarget(org.mockito.Mockito.mock(Ledger.class));
                new Booked((Ledger) factory.getProxy()).add(1);
                System.out.println("committed");
              }
            }""");
        assertThat(unchanged(trial).breaches()).isEmpty();
    }

    @Test
    void interceptorsOfGuiceAndWeldSeeNoCallOfTheAgent() {
        Trial trial =
                stock(List.of("com.google.inject:guice:7.0.0", "org.jboss.weld.se:weld-se-core:5.1.6.Final"), """
            package p;
            import com.google.inject.Guice;
            import com.google.inject.matcher.Matchers;
            import jakarta.enterprise.context.ApplicationScoped;
            import jakarta.interceptor.*;
            import java.lang.annotation.*;
            import p.Stock.*;
            public class Main {
              static int intercepted;
              @InterceptorBinding @Retention(RetentionPolicy.RUNTIME) public @interface Counted {}
              @Counted @Interceptor @jakarta.annotation.Priority(1) public static class Counter {
                @AroundInvoke Object count(InvocationContext call) throws Exception { intercepted++; return call.proceed(); }
              }
              @ApplicationScoped @Counted public static class Good extends Booked { public Good() { super(new Sum()); } }
              @ApplicationScoped public static class Scoped extends Leaky {}
              static void byGuice(Stock stock) { stock.add(1); stock.add(0); }
              static void byWeld(Stock stock) { stock.add(1); stock.add(0); }
              public static void main(String[] args) {
                java.util.logging.LogManager.getLogManager().reset();
                byGuice(Guice.createInjector(binder -> binder.bindInterceptor(Matchers.subclassesOf(Stock.class), Matchers.any(),
                    call -> { intercepted++; return call.proceed(); })).getInstance(Good.class));
                try (var weld = new org.jboss.weld.environment.se.Weld().disableDiscovery()
                    .beanClasses(Good.class, Scoped.class, Counter.class).initialize()) {
                  byWeld(weld.select(Good.class).get());
                  weld.select(Scoped.class).get().add(1);
                }
                System.out.println(intercepted);
              }
            }""");
        assertThat(unchanged(trial).breaches())
                .containsExactly("precondition Main.byGuice", "precondition Main.byWeld", "postcondition Scoped.add");
    }

    @Test
    void aLawLoadsNoLazyEntity() {
        Trial trial = trial(List.of("org.hibernate.orm:hibernate-core:6.6.53.Final", "com.h2database:h2:2.3.232"), """
            package p;
            import jakarta.persistence.*;
            import java.util.*;
            import org.hibernate.Hibernate;
            public class Main {
              @Entity(name = "Customer") public static class Customer {
                @Id long id = 1;
                @ElementCollection Set<String> tags = new HashSet<>();
                public Set<String> tags() { return tags; }
                public void rename(String name) {}
                public int hashCode() { return 1; }
              }
              record Visit(Object of) {}
              record Sloppy(Object of) { public int hashCode() { return System.identityHashCode(this); } }
              static void careless(Customer customer) { customer.rename(null); }
              public static void main(String[] args) {
                java.util.logging.LogManager.getLogManager().reset();
                try (var factory = new org.hibernate.cfg.Configuration().addAnnotatedClass(Customer.class)
                    .setProperty("hibernate.connection.url", "jdbc:h2:mem:shop")
                    .setProperty("hibernate.hbm2ddl.auto", "create").buildSessionFactory()) {
                  factory.inTransaction(session -> session.persist(new Customer()));
                  factory.inTransaction(session -> {
                    Customer customer = session.getReference(Customer.class, 1L);
                    System.out.println(new Visit(customer).equals(new Visit(customer)) + " " + Hibernate.isInitialized(customer));
                    Set<String> tags = customer.tags();
                    System.out.println(new Visit(tags).equals(new Visit(tags)) + " " + Hibernate.isInitialized(tags));
                    new Sloppy(tags).equals(new Sloppy(tags));
                    System.out.println("shown " + Hibernate.isInitialized(tags));
                    careless(customer);
                  });
                }
              }
            }""")
                .clause("requires", "p.Main$Customer", "rename(Ljava/lang/String;)V", "a[0] != null");
        Observed seen = unchanged(trial);
        assertThat(seen.output()).isEqualTo("true false\ntrue false\nshown false\n");
        assertThat(seen.breaches()).containsExactly("hashcode Sloppy.equals", "precondition Main.careless");
    }

    @Test
    void objectsThatEqualsVerifierForgesOweNothing() {
        Trial trial = trial(List.of("nl.jqno.equalsverifier:equalsverifier:3.19.4"), """
            package p;
            import java.util.Objects;
            public class Main {
              static final class Key {
                private final String name;
                private final int hash;
                Key(String name) { this.name = name; hash = computeHash(); }
                private int computeHash() { return Objects.hashCode(name); }
                public boolean equals(Object other) { return other instanceof Key key && Objects.equals(name, key.name); }
                public int hashCode() { return hash; }
              }
              static class NoHash { public boolean equals(Object other) { return true; } }
              public static void main(String[] args) {
                nl.jqno.equalsverifier.EqualsVerifier.forClass(Key.class).withCachedHashCode("hash", "computeHash", new Key("a")).verify();
                System.out.println(new NoHash().equals(new NoHash()));
              }
            }""");
        assertThat(unchanged(trial).breaches()).containsExactly("hashcode NoHash.equals");
    }
}
