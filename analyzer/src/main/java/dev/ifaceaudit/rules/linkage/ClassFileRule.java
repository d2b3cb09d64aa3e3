package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.bytecode.parse.ParsedClass;
import dev.ifaceaudit.findings.Location;
import dev.ifaceaudit.findings.Rule;
import dev.ifaceaudit.input.Jdk;
import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.JvmError;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import org.jspecify.annotations.Nullable;

/** JVMS 5.3.5: a class file must be well formed, of a supported version, and hold the class that it is named for. */
final class ClassFileRule {
    private final Linker linker;
    private final boolean preview;

    ClassFileRule(Linker linker, boolean preview) {
        this.preview = preview;
        this.linker = linker;
    }

    @Nullable
    Fault check(Definition definition) {
        ParsedClass parsed = definition.parsed();
        ClassInfo info = parsed.info();
        if (linker.loading().isUnsupported(definition) && !definition.isMisplaced()) {
            Origin jdk = linker.program().jdk().origin();
            int release = parsed.majorVersion() - Jdk.VERSION_OFFSET;
            String needs = (parsed.preview() ? "the preview features of Java " : "Java ") + release;
            return fault(
                            Rule.UNSUPPORTED_CLASS_VERSION,
                            JvmError.UNSUPPORTED_CLASS_VERSION,
                            definition,
                            "needs " + needs + ", but is to run on " + jdk)
                    .against(jdk)
                    .withHint(Phrase.of(
                            "Run it on Java " + release + " and give that JDK to the scan with ",
                            Option.JDK,
                            ", or use a build for Java "
                                    + linker.program().jdk().release() + "."));
        }
        if (parsed.preview() && !preview && !definition.isMisplaced()) {
            return fault(
                            Rule.UNSUPPORTED_CLASS_VERSION,
                            JvmError.UNSUPPORTED_CLASS_VERSION,
                            definition,
                            "needs the preview features of Java "
                                    + linker.program().jdk().release() + ", which are off")
                    .withHint(Phrase.of(
                            "Compile it without preview features, or turn them on for java and for the scan, with ",
                            Option.PREVIEW,
                            "."));
        }
        if (info == null) {
            return fault(Rule.UNREADABLE_CLASS, JvmError.CLASS_FORMAT, definition, "cannot be read: " + parsed.damage())
                    .withHint(Phrase.of("Build or download " + definition.origin()
                            + " again; resource filtering and text-mode transfers damage class files."));
        }
        if (definition.isMisplaced()) {
            return fault(
                            Rule.UNREADABLE_CLASS,
                            JvmError.NO_CLASS_DEF_FOUND,
                            definition,
                            "cannot be loaded: its file holds " + Names.binary(info.name()))
                    .withHint(Phrase.of(
                            "A class file has to lie under its package's path, from the root of its jar or folder."));
        }
        return null;
    }

    private Fault fault(Rule rule, JvmError error, Definition definition, String problem) {
        String name = Names.binary(definition.name());
        Site site = new Site.ClassFile(definition, linker.program().classOf(definition));
        return new Fault(
                rule,
                error,
                site,
                Location.ofClass(name, definition.origin().artifact()),
                name + " " + problem,
                null,
                null,
                null);
    }
}
