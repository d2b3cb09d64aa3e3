package dev.ifaceaudit.testdata.releases;

import dev.ifaceaudit.testdata.kit.Classes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** javac, with the standard library of the case's language on its class path. */
record JavaCompiler(Classes libraries) implements Compiler {

    @Override
    public Output compile(List<Source> sources, Classes against) {
        try {
            return new Output(classes(sources, against), Map.of());
        } catch (IllegalArgumentException e) {
            Map<String, String> errors = errors(sources, against);
            List<Source> sound = sources.stream()
                    .filter(source -> !errors.containsKey(source.packageName()))
                    .toList();
            return new Output(classes(sound, against), errors);
        }
    }

    @Override
    public Map<String, String> errors(List<Source> sources, Classes against) {
        Map<String, String> errors = new HashMap<>();
        if (!sources.isEmpty()) {
            Map<String, String> byText = libraries
                    .plus(against)
                    .reject(sources.stream().map(Source::text).toList());
            for (Source source : sources) {
                if (byText.containsKey(source.text())) {
                    errors.putIfAbsent(source.packageName(), byText.get(source.text()));
                }
            }
        }
        return errors;
    }

    private Classes classes(List<Source> sources, Classes against) {
        return sources.isEmpty()
                ? Classes.empty()
                : Classes.compile(
                        List.of(against, libraries),
                        sources.stream().map(Source::text).toArray(String[]::new));
    }
}
