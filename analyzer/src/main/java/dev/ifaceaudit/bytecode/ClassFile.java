package dev.ifaceaudit.bytecode;

import dev.ifaceaudit.bytecode.attributes.AnnotationValues;
import dev.ifaceaudit.bytecode.attributes.CompilerView;
import dev.ifaceaudit.bytecode.attributes.KotlinFacts;
import dev.ifaceaudit.bytecode.attributes.KotlinMetadataReader;
import dev.ifaceaudit.bytecode.attributes.ModuleExports;
import dev.ifaceaudit.bytecode.attributes.ParameterNames;
import dev.ifaceaudit.bytecode.attributes.RareAttributes;
import dev.ifaceaudit.bytecode.attributes.SourceFacts;
import dev.ifaceaudit.bytecode.attributes.SourceLines;
import dev.ifaceaudit.bytecode.attributes.StringConstants;
import dev.ifaceaudit.bytecode.flow.Assignment;
import dev.ifaceaudit.bytecode.flow.MethodCode;
import dev.ifaceaudit.bytecode.flow.ServiceLoads;
import dev.ifaceaudit.bytecode.flow.ValueAnalysis;
import dev.ifaceaudit.bytecode.parse.ClassParser;
import dev.ifaceaudit.bytecode.parse.Depth;
import dev.ifaceaudit.bytecode.scala.ScalaUnit;
import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.input.Entry;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.MemberKey;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A class file read again, for what too few classes need to keep it in a {@link ParsedJar}. Every such question starts
 * here. An answer is worked out anew each time, and the ids of its references are not those of any program.
 */
public final class ClassFile {
    private final byte[] bytes;

    private ClassFile(byte[] bytes) {
        this.bytes = bytes;
    }

    public static ClassFile read(Entry entry) {
        return new ClassFile(entry.read());
    }

    public static boolean areIdentical(Entry first, Entry second) {
        return first.size() == second.size() && Arrays.equals(first.read(), second.read());
    }

    /** Null if the file is damaged. */
    public @Nullable ClassInfo parse(Depth depth) {
        return new ClassParser(new Symbols()).parse(bytes, depth).info();
    }

    public MethodCode codeOf(MemberKey method) {
        return MethodCode.read(forAsm(), method);
    }

    /** Every use of a reference in some methods. Code that is beyond analysis is left out. */
    public Map<MemberKey, List<Assignment>> assignmentsIn(Set<MemberKey> methods) {
        return ValueAnalysis.of(forAsm(), methods);
    }

    /** The model keeps only strings that name a class. */
    public List<String> strings() {
        return StringConstants.in(forAsm());
    }

    public Set<String> servicesLoadedBy(MemberKey method) {
        return ServiceLoads.in(forAsm(), method);
    }

    public SourceLines sourceLines() {
        return SourceLines.in(forAsm());
    }

    public ParameterNames parameterNames() {
        return new ParameterNames(forAsm());
    }

    public RareAttributes rareAttributes() {
        return RareAttributes.read(forAsm());
    }

    public SourceFacts sourceFacts() {
        return SourceFacts.read(forAsm());
    }

    /** The function gives the annotations of a nested class by its internal name, or null. */
    public KotlinFacts kotlinFacts(Function<String, @Nullable AnnotationValues> nested) {
        return KotlinMetadataReader.read(forAsm(), nested);
    }

    /** Null if it bears none. */
    public @Nullable ScalaUnit scalaSignature() {
        return ScalaUnit.ofClassFile(forAsm());
    }

    /** Of a {@code module-info.class}; null if it is damaged. */
    public @Nullable ModuleExports moduleExports() {
        return ModuleExports.read(forAsm());
    }

    public AnnotationValues annotationValues() {
        return AnnotationValues.read(forAsm());
    }

    /** Its declarations, for the javac of a release to compile against. */
    public byte[] forCompiler(int release) {
        return CompilerView.of(forAsm(), release);
    }

    private byte[] forAsm() {
        return ClassParser.withKnownVersion(bytes);
    }
}
