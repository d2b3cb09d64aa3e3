package dev.ifaceaudit.cache;

import dev.ifaceaudit.bytecode.parse.ParsedClass;
import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.Fields;
import dev.ifaceaudit.model.Lambda;
import dev.ifaceaudit.model.Language;
import dev.ifaceaudit.model.Methods;
import dev.ifaceaudit.model.Nesting;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.TypeAnnotation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link ClassEncoder} wrote. Arguments are evaluated from left to right, so their order is the format. Parsed jars have no lines, hence the zeros. */
final class ClassDecoder {
    private static final Language[] LANGUAGES = Language.values();
    private static final Nesting.Kind[] KINDS = Nesting.Kind.values();
    private static final TypeAnnotation.Target[] TARGETS = TypeAnnotation.Target.values();
    private static final ClassEncoder.Constant[] CONSTANTS = ClassEncoder.Constant.values();

    private final Decoder in;
    private final SymbolDecoder symbols;
    private final Methods.Builder methods = new Methods.Builder();
    private Reference[] references = {};

    // Made once, since every method has several lists.
    private final Supplier<String> name;
    private final Supplier<AnnotationInfo> annotation = this::annotation;
    private final Supplier<TypeAnnotation> typeAnnotation = this::typeAnnotation;
    private final Supplier<Lambda> lambda = this::lambda;

    private ClassDecoder(Decoder in, Symbols symbols) {
        this.in = in;
        this.symbols = new SymbolDecoder(in, symbols);
        this.name = this.symbols::name;
    }

    /** Null for each class that was left out. */
    static List<@Nullable ParsedClass> read(Decoder in, int count, Symbols symbols) {
        ClassDecoder decoder = new ClassDecoder(in, symbols);
        List<@Nullable ParsedClass> classes = new ArrayList<>(count);
        while (classes.size() < count) {
            classes.add(in.flag() ? decoder.parsedClass() : null);
        }
        return classes;
    }

    private ParsedClass parsedClass() {
        boolean preview = in.flag();
        ClassInfo info = new ClassInfo(
                symbols.className(),
                in.number(),
                in.number(),
                optionalName(),
                in.list(name),
                signature(),
                in.list(name),
                nesting(),
                in.list(annotation),
                in.list(typeAnnotation),
                LANGUAGES[in.number()],
                Fields.of(in.list(this::field)),
                methods());
        return new ParsedClass(info, "", info.majorVersion(), preview);
    }

    private Nesting nesting() {
        return new Nesting(
                optionalName(), in.list(name), KINDS[in.number()], optionalName(), in.number(), in.list(name));
    }

    private FieldInfo field() {
        return new FieldInfo(in.number(), symbols.key(), signature(), in.list(annotation), constant());
    }

    private @Nullable Object constant() {
        return switch (CONSTANTS[in.number()]) {
            case NONE -> null;
            case INT -> in.number();
            case LONG -> in.wide();
            case FLOAT -> Float.intBitsToFloat(in.number());
            case DOUBLE -> Double.longBitsToDouble(in.wide());
            case STRING -> symbols.text();
        };
    }

    private Methods methods() {
        methods.clear();
        for (int left = in.size(); left > 0; left--) {
            methods.add(
                    in.number(),
                    symbols.key(),
                    signature(),
                    in.list(name),
                    in.list(annotation),
                    in.list(typeAnnotation),
                    body());
        }
        return methods.build();
    }

    /** A view that holds until the next one is read. */
    private Body body() {
        int size = in.size();
        if (size > references.length) {
            references = new Reference[size];
        }
        for (int i = 0; i < size; i++) {
            references[i] = symbols.reference();
        }
        int[] guards = in.flag() ? new int[size] : null;
        for (int i = 0; guards != null && i < size; i++) {
            guards[i] = in.number();
        }
        List<Lambda> lambdas = in.list(lambda);
        Body.Marks marks =
                guards == null && lambdas.isEmpty() ? Body.Marks.NONE : new Body.Marks(guards, null, lambdas, 0);
        return new Body(references, 0, size, marks, in.number());
    }

    private Lambda lambda() {
        return new Lambda(
                in.list(name),
                in.list(symbols::key),
                in.flag()
                        ? new Lambda.Forwarding(symbols.reference(), symbols.descriptor(), symbols.descriptor())
                        : null,
                in.number(),
                0);
    }

    private AnnotationInfo annotation() {
        return new AnnotationInfo(symbols.name(), in.flag(), in.list(name), in.list(symbols::text));
    }

    private TypeAnnotation typeAnnotation() {
        return new TypeAnnotation(TARGETS[in.number()], in.number(), symbols.name(), in.list(name));
    }

    private @Nullable String optionalName() {
        return in.flag() ? symbols.name() : null;
    }

    private @Nullable String signature() {
        return in.flag() ? symbols.text() : null;
    }
}
