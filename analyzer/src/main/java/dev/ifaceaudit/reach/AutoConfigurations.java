package dev.ifaceaudit.reach;

import dev.ifaceaudit.bytecode.parse.ClassNamesInText;
import dev.ifaceaudit.frameworks.Spring;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.text.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Properties;
import java.util.Set;

/** The configurations that jars list for Spring Boot, before their conditions are looked at. */
final class AutoConfigurations {
    private AutoConfigurations() {}

    /** One that the application names anywhere is left out, since that is mostly done to exclude it. */
    static Set<String> of(Program program) {
        boolean readsFactories = program.find(Spring.SINCE_BOOT_3) == null;
        boolean readsImports = program.find(Spring.SINCE_BOOT_2_7) != null;
        Set<String> listed = new LinkedHashSet<>();
        for (Origin origin : program.origins()) {
            Entry factories = origin.resources().get(Spring.FACTORIES);
            if (factories != null && readsFactories) {
                ClassNamesInText.find(listedIn(factories), listed::add);
            }
            Entry imports = origin.resources().get(Spring.AUTO_CONFIGURATION_IMPORTS);
            if (imports != null && readsImports) {
                ClassNamesInText.find(
                        ConfigurationText.of(Spring.AUTO_CONFIGURATION_IMPORTS, imports.read()), listed::add);
            }
        }
        listed.removeAll(namedByApplication(program));
        return listed;
    }

    private static String listedIn(Entry factories) {
        Properties lists = new Properties();
        try {
            lists.load(new StringReader(TextFile.decode(factories.read())));
        } catch (IOException | IllegalArgumentException e) {
            // Spring cannot read a file with a malformed escape either.
            return "";
        }
        return lists.getProperty(Spring.AUTO_CONFIGURATION_KEY, "");
    }

    private static Set<String> namedByApplication(Program program) {
        Set<String> named = new HashSet<>();
        for (LinkedClass type : program.classes()) {
            if (type.isOwn()) {
                for (AnnotationInfo annotation : type.info().annotations()) {
                    named.addAll(annotation.classValues());
                    annotation.texts().forEach(text -> ClassNamesInText.find(text, named::add));
                }
                type.info().methods().allCode().references().forEach(reference -> named.add(reference.owner()));
            }
        }
        for (Origin origin : program.origins()) {
            ConfigurationText.forEachOwn(program, origin, (path, text) -> ClassNamesInText.find(text, named::add));
        }
        return named;
    }
}
