package dev.ifaceaudit.rules.declared;

import dev.ifaceaudit.config.Contract;
import dev.ifaceaudit.config.MemberPattern;
import dev.ifaceaudit.config.MemberPattern.Parameter;
import dev.ifaceaudit.config.Setting;
import dev.ifaceaudit.config.TypeParser;
import dev.ifaceaudit.generics.Generics;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.Flags;
import dev.ifaceaudit.model.JavaType;
import dev.ifaceaudit.model.JavaType.ClassType;
import dev.ifaceaudit.model.MemberType;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.TypeParameter;
import dev.ifaceaudit.text.Spelling;
import dev.ifaceaudit.wording.Option;
import dev.ifaceaudit.wording.Phrase;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Looks up the types that a user names, and says what was meant where there is none. */
public final class TypeNames {
    private static final List<String> USUAL_PACKAGES = List.of(
            "java.util.",
            "java.io.",
            "java.util.function.",
            "java.util.concurrent.",
            "java.util.stream.",
            "java.nio.file.",
            "java.nio.",
            "java.time.",
            "java.math.",
            "java.net.",
            "java.sql.");
    private static final int MOST_EDITS = 3;
    private static final int LONGEST_TO_VARY = 80;

    private final Generics generics;
    private final Program program;

    public TypeNames(Generics generics) {
        this.generics = generics;
        this.program = generics.program();
    }

    /** The class of a name, where {@code java.lang} may be left out and a nested type has a dot or a dollar sign. */
    public @Nullable LinkedClass find(String written) {
        LinkedClass found = findQualified(written);
        return found != null ? found : findQualified("java.lang." + written);
    }

    /** Why {@link #find} found nothing; the nearest spelling may also be among the other words. */
    public Phrase absence(String written, Collection<String> otherWords) {
        String suggestion = suggestion(written, otherWords);
        String absent = "the type '" + written + "' is not on the class path";
        return suggestion.isEmpty()
                ? Phrase.of(absent + "; write it with its package, and give its jar with ", Option.CLASS_PATH, "")
                : Phrase.of(absent + suggestion);
    }

    /** The class of a name, whose absence is a mistake. */
    public LinkedClass require(Setting name) {
        return require(name.text(), name);
    }

    /** The internal name of an annotation; its package may be left out. */
    String annotation(String written, Setting line) {
        String name = written.startsWith("@") ? written.substring(1) : written;
        LinkedClass type = findAnnotation(name);
        if (type == null || !type.info().has(Flags.ANNOTATION)) {
            throw type == null
                    ? line.mistake(absence(name, List.of()))
                    : line.mistake("'" + name + "' is not an annotation");
        }
        return type.name();
    }

    @Nullable
    LinkedClass findAnnotation(String written) {
        String name = written.startsWith("@") ? written.substring(1) : written;
        return find(name) != null
                ? find(name)
                : program.classes().stream()
                        .filter(other -> other.info().has(Flags.ANNOTATION)
                                && AnnotationInfo.simpleNameOf(other.name()).equals(name))
                        .findFirst()
                        .orElse(null);
    }

    /** The pattern with internal names in place of the written ones. */
    public MemberPattern resolve(Contract.WrittenMember member) {
        Setting line = member.source();
        MemberPattern pattern = member.pattern();
        MemberType written = pattern.type();
        List<TypeParameter> variables = written.typeParameters().stream()
                .map(variable -> new TypeParameter(variable.name(), resolve(variable.bounds(), line)))
                .toList();
        List<Parameter> parameters = pattern.parameters();
        return new MemberPattern(
                annotations(pattern.annotations(), line),
                pattern.modifiers(),
                pattern.isField(),
                pattern.name(),
                new MemberType(
                        variables,
                        resolve(written.parameters(), line),
                        resolve(written.result(), line),
                        resolve(written.exceptions(), line)),
                parameters == null
                        ? null
                        : parameters.stream()
                                .map(parameter ->
                                        new Parameter(annotations(parameter.annotations(), line), parameter.name()))
                                .toList());
    }

    ClassType resolve(Contract.WrittenType type) {
        return (ClassType) resolve(type.type(), type.source());
    }

    private List<String> annotations(List<String> written, Setting line) {
        return written.stream().map(name -> annotation(name, line)).toList();
    }

    private List<JavaType> resolve(List<JavaType> types, Setting line) {
        return types.stream().map(type -> resolve(type, line)).toList();
    }

    private JavaType resolve(JavaType type, Setting line) {
        if (type instanceof JavaType.ArrayType array) {
            return new JavaType.ArrayType(resolve(array.component(), line));
        } else if (type instanceof JavaType.Wildcard wildcard) {
            return new JavaType.Wildcard(wildcard.isSuper(), resolve(wildcard.bound(), line));
        } else if (type instanceof ClassType named) {
            LinkedClass found = require(named.name(), line);
            int wanted = generics.signatureOf(found).typeParameters().size();
            if (named.isParameterized() && named.arguments().size() != wanted) {
                throw line.mistake(found + " takes " + wanted + " type argument" + (wanted == 1 ? "" : "s") + ", not "
                        + named.arguments().size());
            }
            return new ClassType(found.name(), resolve(named.arguments(), line), null);
        }
        return type;
    }

    private LinkedClass require(String written, Setting line) {
        LinkedClass found = find(written);
        if (found == null) {
            List<String> keywords = new ArrayList<>(TypeParser.PRIMITIVES);
            keywords.add(MemberPattern.SELF);
            throw line.mistake(
                    written.matches("[A-Z]\\d?")
                            ? Phrase.of(
                                    "the type variable '" + written + "' is not declared; write _ for any type, or <"
                                            + written + "> before a method's result")
                            : absence(written, keywords));
        }
        return found;
    }

    private @Nullable LinkedClass findQualified(String written) {
        return lookUp(written, program::find);
    }

    /** Unlike the program, the JDK keeps no record of the thousands of names that it lacks. */
    private boolean isInJdk(String written) {
        Function<String, byte @Nullable []> read = program.jdk()::read;
        return lookUp(written, read) != null || lookUp("java.lang." + written, read) != null;
    }

    /** Any of the last dots may stand before a nested type. */
    private static <T> @Nullable T lookUp(String written, Function<String, @Nullable T> byInternalName) {
        StringBuilder name = new StringBuilder(Names.internal(written));
        T found = byInternalName.apply(name.toString());
        while (found == null && name.lastIndexOf("/") >= 0) {
            name.setCharAt(name.lastIndexOf("/"), '$');
            found = byInternalName.apply(name.toString());
        }
        return found;
    }

    private String suggestion(String written, Collection<String> otherWords) {
        String simple = AnnotationInfo.simpleNameOf(Names.internal(written));
        List<String> namesakes = new ArrayList<>();
        List<String> others = new ArrayList<>(otherWords);
        for (String prefix : USUAL_PACKAGES) {
            if (findQualified(prefix + simple) != null) {
                namesakes.add(prefix + simple);
            }
        }
        for (LinkedClass type : program.classes()) {
            if (AnnotationInfo.simpleNameOf(type.name()).equalsIgnoreCase(simple)) {
                namesakes.add(type.toString());
            } else if (Math.abs(type.name().length() - written.length()) <= MOST_EDITS) {
                others.add(type.toString());
            }
        }
        // The JDK's classes are not listed, only looked up.
        if (written.length() <= LONGEST_TO_VARY) {
            Spelling.slipsOf(written).stream().filter(this::isInJdk).forEach(others::add);
        }
        String nearest = Spelling.suggestion(written, namesakes);
        return !nearest.isEmpty()
                ? nearest
                : namesakes.isEmpty()
                        ? Spelling.suggestion(written, others)
                        : "; did you mean '" + namesakes.get(0) + "'?";
    }
}
