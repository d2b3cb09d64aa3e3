package dev.ifaceaudit.cache;

import dev.ifaceaudit.bytecode.parse.ParsedClass;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.FieldInfo;
import dev.ifaceaudit.model.Lambda;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Nesting;
import dev.ifaceaudit.model.TypeAnnotation;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the classes of one jar. {@link ClassDecoder} has the same methods, and reads in the same order. */
final class ClassEncoder {
    /** What a field's ConstantValue attribute holds (JVMS 4.7.2). */
    enum Constant {
        NONE,
        INT,
        LONG,
        FLOAT,
        DOUBLE,
        STRING
    }

    private final Encoder out;
    private final SymbolEncoder symbols;

    // Made once, since every method has several lists.
    private final Consumer<String> name;
    private final Consumer<AnnotationInfo> annotation = this::annotation;
    private final Consumer<TypeAnnotation> typeAnnotation = this::typeAnnotation;
    private final Consumer<Lambda> lambda = this::lambda;

    private ClassEncoder(Encoder out) {
        this.out = out;
        this.symbols = new SymbolEncoder(out);
        this.name = symbols::name;
    }

    /** A null stands for a class that is left out. */
    static void write(List<@Nullable ParsedClass> classes, OutputStream stream) {
        Encoder out = new Encoder(stream);
        ClassEncoder encoder = new ClassEncoder(out);
        for (ParsedClass parsed : classes) {
            out.flag(parsed != null);
            if (parsed != null) {
                out.flag(parsed.preview());
                encoder.declarations(Objects.requireNonNull(parsed.info()));
            }
        }
        out.flush();
    }

    private void declarations(ClassInfo info) {
        symbols.name(info.name());
        out.number(info.majorVersion());
        out.number(info.access());
        optionalName(info.superName());
        names(info.interfaces());
        signature(info.signature());
        names(info.permittedSubclasses());
        nesting(info.nesting());
        out.list(info.annotations(), annotation);
        out.list(info.typeAnnotations(), typeAnnotation);
        out.choice(info.language());
        out.list(info.fields(), this::field);
        out.list(info.methods(), this::method);
    }

    private void nesting(Nesting nesting) {
        optionalName(nesting.host());
        names(nesting.nestMembers());
        out.choice(nesting.kind());
        optionalName(nesting.outer());
        out.number(nesting.declaredAccess());
        names(nesting.memberClasses());
    }

    private void field(FieldInfo field) {
        out.number(field.access());
        symbols.key(field.key());
        signature(field.signature());
        out.list(field.annotations(), annotation);
        constant(field.constant());
    }

    private void constant(@Nullable Object value) {
        if (value instanceof Integer number) {
            out.choice(Constant.INT);
            out.number(number);
        } else if (value instanceof Long number) {
            out.choice(Constant.LONG);
            out.wide(number);
        } else if (value instanceof Float number) {
            out.choice(Constant.FLOAT);
            out.number(Float.floatToRawIntBits(number));
        } else if (value instanceof Double number) {
            out.choice(Constant.DOUBLE);
            out.wide(Double.doubleToRawLongBits(number));
        } else if (value instanceof String text) {
            out.choice(Constant.STRING);
            symbols.text(text);
        } else {
            out.choice(Constant.NONE);
        }
    }

    private void method(MethodInfo method) {
        out.number(method.access());
        symbols.key(method.key());
        signature(method.signature());
        names(method.exceptions());
        out.list(method.annotations(), annotation);
        out.list(method.typeAnnotations(), typeAnnotation);
        body(method.body());
    }

    private void body(Body body) {
        boolean guarded = false;
        out.number(body.size());
        for (int i = 0; i < body.size(); i++) {
            symbols.reference(body.reference(i));
            guarded |= body.guard(i) != 0;
        }
        out.flag(guarded);
        for (int i = 0; guarded && i < body.size(); i++) {
            out.number(body.guard(i));
        }
        out.list(body.lambdas(), lambda);
        out.number(body.traits());
    }

    private void lambda(Lambda lambda) {
        names(lambda.interfaces());
        out.list(lambda.methods(), symbols::key);
        Lambda.Forwarding forwarding = lambda.forwarding();
        out.flag(forwarding != null);
        if (forwarding != null) {
            symbols.reference(forwarding.handle());
            symbols.descriptor(forwarding.captured());
            symbols.descriptor(forwarding.passed());
        }
        out.number(lambda.guard());
    }

    private void annotation(AnnotationInfo annotation) {
        symbols.name(annotation.type());
        out.flag(annotation.visible());
        names(annotation.classValues());
        out.list(annotation.texts(), symbols::text);
    }

    private void typeAnnotation(TypeAnnotation annotation) {
        out.choice(annotation.target());
        out.number(annotation.index());
        symbols.name(annotation.simpleName());
        names(annotation.classValues());
    }

    private void names(List<String> names) {
        out.list(names, name);
    }

    private void optionalName(@Nullable String name) {
        out.flag(name != null);
        if (name != null) {
            symbols.name(name);
        }
    }

    private void signature(@Nullable String signature) {
        out.flag(signature != null);
        if (signature != null) {
            symbols.text(signature);
        }
    }
}
