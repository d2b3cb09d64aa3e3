package dev.ifaceaudit.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.ifaceaudit.testdata.kit.Classes;
import dev.ifaceaudit.testdata.kit.Jvm;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractsTest {
    @TempDir
    Path folder;

    @Test
    void classesLambdasAndProxiesAreReturned() {
        Runnable lambda = () -> {};
        Object proxy = Proxy.newProxyInstance(null, new Class<?>[] {Runnable.class}, (self, method, arguments) -> null);
        List<String> list = new ArrayList<>();

        assertThat(Contracts.verify(Runnable.class, lambda) == lambda).isTrue();
        assertThat(Contracts.verify(Runnable.class, proxy) == proxy).isTrue();
        assertThat((Object) Contracts.verify(AbstractList.class, list)).isSameAs(list);
    }

    @Test
    void anotherTypeAndNullAreRefused() {
        assertThatThrownBy(() -> Contracts.verify(Runnable.class, "a"))
                .isInstanceOf(AssertionError.class)
                .hasMessage("java.lang.String is not a java.lang.Runnable");
        assertThatThrownBy(() -> Contracts.verify(Runnable.class, null)).hasMessage("null is not a java.lang.Runnable");
    }

    /** The plugin was built before its base had the method. A JVM says whether a call works. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | interface      | Object m();                          |
            true  | interface      | Object m();                          | public Object m() { return 1; }
            false | interface      | Object m();                          | public String m() { return null; }
            false | interface      | Object m();                          | Object m() { return 1; }
            false | interface      | Object m();                          | public static Object m() { return 1; }
            true  | interface      | default Object m() { return 1; }     |
            true  | interface      | default Object m() { return 1; }     | private Object m() { return 1; }
            false | abstract class | protected abstract Object m();       |
            true  | abstract class | protected abstract Object m();       | protected Object m() { return 1; }
            """)
    void aMethodIsImplementedIfTheJvmCanCallIt(boolean works, String kind, String method, String body)
            throws Exception {
        String relation = kind.equals("interface") ? "implements" : "extends";
        Classes plugin = Classes.compile(
                "public " + kind + " Base {}",
                "public class Plugin " + relation + " Base { " + (body == null ? "" : body) + " }");
        Classes base = Classes.compile("public " + kind + " Base { " + method + " }");
        Classes main = Classes.compile(List.of(base), """
                public class Main {
                    public static void main(String[] a) throws Exception {
                        ((Base) Class.forName("Plugin").getConstructor().newInstance()).m();
                    }
                }""");
        URL[] path = {plugin.plus(base).folder(folder).toUri().toURL()};

        assertThat(Jvm.run("Main", main, base, plugin).equals(Jvm.OK)).isEqualTo(works);
        try (URLClassLoader loader = new URLClassLoader(path)) {
            Object made = loader.loadClass("Plugin").getConstructor().newInstance();
            Throwable thrown = catchThrowable(() -> Contracts.verify(loader.loadClass("Base"), made));
            if (works) {
                assertThat(thrown).isNull();
            } else {
                assertThat(thrown)
                        .isInstanceOf(AssertionError.class)
                        .hasMessage("Plugin does not implement Object Base.m()");
            }
        }
    }
}
