package dev.ifaceaudit.bytecode.parse;

import dev.ifaceaudit.bytecode.symbols.Symbols;
import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.model.ClassInfo;
import dev.ifaceaudit.model.Descriptor;
import dev.ifaceaudit.model.Lambda;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Records what loadable constants and bootstrap methods make the JVM resolve (JVMS 5.4.3.5, 5.4.3.6). */
final class ConstantReader {
    private static final int FLAG_MARKERS = 2;
    private static final int FLAG_BRIDGES = 4;

    /** By the kind of a method handle, which counts from 1. */
    private static final List<Use> HANDLE_USES = List.of(
            Use.GET_FIELD,
            Use.GET_STATIC,
            Use.PUT_FIELD,
            Use.PUT_STATIC,
            Use.INVOKE_VIRTUAL,
            Use.INVOKE_STATIC,
            Use.INVOKE_SPECIAL,
            Use.INVOKE_SPECIAL,
            Use.INVOKE_INTERFACE);

    private final Symbols symbols;
    private final BodyBuilder body;

    /** Dynamic constants may share arguments, so a naive walk could take exponential time. */
    private final Set<ConstantDynamic> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    ConstantReader(Symbols symbols, BodyBuilder body) {
        this.symbols = symbols;
        this.body = body;
    }

    void begin() {
        if (!seen.isEmpty()) {
            seen.clear();
        }
    }

    void constant(Object value) {
        if (value instanceof String text) {
            string(text);
        } else if (value instanceof Type type) {
            if (type.getSort() == Type.METHOD) {
                typesIn(symbols.descriptor(type.getDescriptor()));
            } else {
                body.addType(Use.CLASS_LITERAL, type.getInternalName());
            }
        } else if (value instanceof Handle handle) {
            handle(handle);
        } else if (value instanceof ConstantDynamic dynamic && seen.add(dynamic)) {
            typesIn(symbols.descriptor(dynamic.getDescriptor()));
            handle(dynamic.getBootstrapMethod());
            for (int i = 0; i < dynamic.getBootstrapMethodArgumentCount(); i++) {
                constant(dynamic.getBootstrapMethodArgument(i));
            }
        }
    }

    void callSite(String name, Descriptor descriptor, Handle bootstrap, Object[] arguments) {
        typesIn(descriptor);
        String functionalInterface = descriptor.resultType();
        if (bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && functionalInterface != null
                && arguments.length >= 3
                && arguments[0] instanceof Type method) {
            lambda(
                    functionalInterface,
                    symbols.key(name, method.getDescriptor()),
                    forwarding(descriptor, arguments),
                    arguments);
        } else {
            handle(bootstrap);
        }
        for (Object argument : arguments) {
            constant(argument);
        }
    }

    /** A method type loads every class that it names, unlike the descriptor of a plain call. */
    void typesIn(Descriptor descriptor) {
        for (int slot = 0; slot < descriptor.argumentSlots(); slot++) {
            load(descriptor.argumentSlot(slot));
        }
        load(descriptor.resultType());
    }

    private void load(@Nullable String type) {
        if (type != null && !type.equals(ClassInfo.OBJECT) && !type.equals("java/lang/String")) {
            body.addType(Use.TYPE, type);
        }
    }

    private Reference handle(Handle handle) {
        if (handle.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
            body.add(Use.NEW, Reference.HANDLE, handle.getOwner(), null, null);
        }
        int traits = Reference.HANDLE | (handle.isInterface() ? Reference.ON_INTERFACE : 0);
        Use use = HANDLE_USES.get(handle.getTag() - 1);
        Reference reference = body.add(use, traits, handle.getOwner(), handle.getName(), handle.getDesc());
        Descriptor descriptor = reference.member().descriptor();
        if (descriptor.isMethod()) {
            typesIn(descriptor);
        } else if (descriptor.resultType() != null) {
            body.add(Use.TYPE, Reference.HANDLE, descriptor.resultType(), null, null);
        }
        return reference;
    }

    private Lambda.@Nullable Forwarding forwarding(Descriptor captured, Object[] arguments) {
        return arguments[1] instanceof Handle handle
                        && !handle.getName().startsWith("lambda$")
                        && arguments[2] instanceof Type passed
                ? new Lambda.Forwarding(handle(handle), captured, symbols.descriptor(passed.getDescriptor()))
                : null;
    }

    /** After three fixed arguments altMetafactory takes flags, then counted marker interfaces, then counted bridges. */
    private void lambda(
            String functionalInterface, MemberKey method, Lambda.@Nullable Forwarding forwarding, Object[] arguments) {
        List<String> interfaces = new ArrayList<>(List.of(functionalInterface));
        List<MemberKey> methods = new ArrayList<>(List.of(method));
        int next = 3;
        int flags = arguments.length > next ? (Integer) arguments[next++] : 0;
        for (int count = (flags & FLAG_MARKERS) == 0 ? 0 : (Integer) arguments[next++]; count > 0; count--) {
            interfaces.add(((Type) arguments[next++]).getInternalName());
        }
        for (int count = (flags & FLAG_BRIDGES) == 0 ? 0 : (Integer) arguments[next++]; count > 0; count--) {
            methods.add(symbols.key(method.name(), ((Type) arguments[next++]).getDescriptor()));
        }
        body.addLambda(interfaces, methods, forwarding);
    }

    private void string(String text) {
        String ending = ClassNamesInText.endingIn(text);
        if (ending != null) {
            body.addType(Use.NAME, Names.internal(ending));
        } else if (ClassNamesInText.isQualifiedName(text) || ClassNamesInText.isSimpleName(text)) {
            body.addType(Use.NAME, Names.internal(text));
        } else if (text.startsWith(ServiceFile.FOLDER)) {
            ClassNamesInText.find(text, name -> body.addType(Use.NAME, name));
        } else if (text.indexOf('.') > 0 && ClassNamesInText.isStructured(text)) {
            ClassNamesInText.find(text, name -> body.addType(Use.NAME_IN_TEXT, name));
        }
    }
}
