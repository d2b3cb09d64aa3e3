package dev.ifaceaudit.testdata.releases;

import dev.ifaceaudit.testdata.field.Maven;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The compilers that Maven fetches, and how each is started. */
final class Compilers {
    static final String KOTLIN = System.getProperty("judge.kotlin", "2.1.0");
    static final String SCALA2 = "2.13.16";
    static final String SCALA3 = "3.3.7";

    private Compilers() {}

    static Compiler kotlin() {
        ClassLoader loader = load("org.jetbrains.kotlin:kotlin-compiler-embeddable:" + KOTLIN);
        return new FetchedCompiler(
                (arguments, messages) -> {
                    Class<?> main = loader.loadClass("org.jetbrains.kotlin.cli.jvm.K2JVMCompiler");
                    Object exitCode = main.getMethod("exec", PrintStream.class, String[].class)
                            .invoke(main.getConstructor().newInstance(), messages, arguments);
                    return exitCode.toString().equals("OK");
                },
                List.of("-no-stdlib", "-no-reflect", "-jvm-target", "17", "-Xdisable-default-scripting-plugin"),
                Language.KOTLIN.libraries());
    }

    static Compiler scala2() {
        ClassLoader loader = load("org.scala-lang:scala-compiler:" + SCALA2);
        return new FetchedCompiler(
                (arguments, messages) -> (Boolean) process(loader, "scala.tools.nsc.MainClass", arguments, messages),
                List.of("-Xmaxerrs", "100000"),
                Language.SCALA2.libraries());
    }

    static Compiler scala3() {
        ClassLoader loader = load("org.scala-lang:scala3-compiler_3:" + SCALA3);
        return new FetchedCompiler(
                (arguments, messages) -> {
                    Object reporter = process(loader, "dotty.tools.dotc.Driver", arguments, messages);
                    return !(Boolean) reporter.getClass().getMethod("hasErrors").invoke(reporter);
                },
                List.of("-color:never", "-pagewidth", "400"),
                Language.SCALA3.libraries());
    }

    private static Object process(ClassLoader loader, String driver, String[] arguments, PrintStream messages)
            throws ReflectiveOperationException {
        Object console = loader.loadClass("scala.Console$").getField("MODULE$").get(null);
        for (String setter : List.of("setOutDirect", "setErrDirect")) {
            console.getClass().getMethod(setter, PrintStream.class).invoke(console, messages);
        }
        Class<?> main = loader.loadClass(driver);
        return main.getMethod("process", String[].class)
                .invoke(main.getConstructor().newInstance(), (Object) arguments);
    }

    private static ClassLoader load(String coordinates) {
        List<URL> urls = new ArrayList<>();
        for (Path jar : Maven.withDependencies(coordinates)) {
            try {
                urls.add(jar.toUri().toURL());
            } catch (MalformedURLException e) {
                throw new UncheckedIOException(e);
            }
        }
        ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        loader.setDefaultAssertionStatus(false);
        return loader;
    }
}
