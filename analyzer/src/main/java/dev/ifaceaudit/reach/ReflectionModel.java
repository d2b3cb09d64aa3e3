package dev.ifaceaudit.reach;

import dev.ifaceaudit.bytecode.flow.MethodCode;
import dev.ifaceaudit.frameworks.Spring;
import dev.ifaceaudit.frameworks.Wiring;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Reference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What code that knows a class only by its name is taken to do with it. */
final class ReflectionModel {
    private static final Set<String> METHOD_LOOKUPS = Set.of("getMethod", "getDeclaredMethod", "findStatic");

    private final CallGraph graph;
    private final Deque<Runnable> deferred = new ArrayDeque<>();
    private final Map<String, CallChain> named = new LinkedHashMap<>();
    private boolean draining;

    ReflectionModel(CallGraph graph) {
        this.graph = graph;
    }

    /** The classes that metadata names, with the first place that does. */
    Map<String, CallChain> namedInMetadata() {
        return named;
    }

    /** Looks up a class that metadata names; null if it is none of the class path's. */
    @Nullable
    LinkedClass find(String className, CallChain from) {
        named.putIfAbsent(className, from);
        LinkedClass type = graph.program().find(className);
        return type == null || type.isJdk() ? null : type;
    }

    /** A class literal, a name in a string or a service file: the class is created, and its annotations are obeyed. */
    void construct(LinkedClass type, CallChain from) {
        ClassState state = graph.stateOf(type);
        if (state.named
                || !(type.isComplete() || type.isOwn())
                || isRuledOut(type.info().annotations())) {
            return;
        }
        state.named = true;
        graph.initialize(type, from);
        graph.instantiate(type, from);
        for (MethodInfo method : type.info().methods()) {
            if (method.key().isConstructor() && type.info().isConcrete()) {
                graph.enter(new Member(type, method), from, "by reflection");
            }
        }
        inspect(type, from);
    }

    /** A name in a configuration: a framework may call any of its methods. */
    void configure(LinkedClass type, CallChain from) {
        if (isRuledOut(type.info().annotations())) {
            return;
        }
        construct(type, from);
        for (MethodInfo method : type.info().methods()) {
            if (!isRuledOut(method.annotations())) {
                graph.enter(new Member(type, method), from, "by reflection");
            }
        }
    }

    /** Whether a container passes over a class or a method, because its condition asks for a class that is absent. */
    private boolean isRuledOut(List<AnnotationInfo> annotations) {
        return !annotations.isEmpty()
                && annotations.stream()
                        .filter(annotation -> annotation.type().equals(Spring.ON_CLASS))
                        .flatMap(Spring::classesAskedFor)
                        .anyMatch(graph.program()::isAbsent);
    }

    /** Enters those static methods of a class that code may look up and call. */
    void callStatic(LinkedClass type, Predicate<MethodInfo> wanted, CallChain from) {
        for (MethodInfo method : type.info().methods()) {
            if (method.isStatic() && wanted.test(method)) {
                graph.enter(new Member(type, method), from, "by reflection");
            }
        }
    }

    /** What a string leads to that depends on the method which holds it. */
    void followName(Reference name, Member user, CallChain from) {
        if (name.owner().startsWith("/")) {
            constructNear(user.owner(), name.owner(), from);
        } else if (user.owner().namesInString(name) && looksUpMethods(user)) {
            for (LinkedClass type : classesNamed(user.owner(), name.owner())) {
                MethodCode code = user.owner().readAgain().codeOf(user.key());
                callStatic(type, method -> code.loads(method.name()), from);
            }
        }
    }

    /** What a string may mean to a class, short of the JDK's classes: to its own loader, and to the context loader. */
    List<LinkedClass> classesNamed(LinkedClass user, String name) {
        LinkedClass inContext = graph.program().find(name);
        if (inContext == null || inContext.isJdk()) {
            return List.of();
        }
        LinkedClass own =
                inContext.loaderIndex() > user.loaderIndex() ? graph.program().find(user, name) : null;
        return own == null ? List.of(inContext) : List.of(inContext, own);
    }

    /** Code that may be relocated puts the end of a name behind its own package, or one above that. */
    private void constructNear(LinkedClass user, String ending, CallChain from) {
        for (String home = user.packageName(); !home.isEmpty(); home = Names.packageOf(home)) {
            LinkedClass type = graph.program().find(user, home + ending);
            if (type != null && !type.isJdk()) {
                construct(type, from);
                return;
            }
        }
    }

    private static boolean looksUpMethods(Member method) {
        return method.method().body().references().stream()
                .anyMatch(call -> call.use().isCall()
                        && call.owner().startsWith("java/lang/")
                        && METHOD_LOOKUPS.contains(call.member().name()));
    }

    /** Follows what the run-time annotations of a class and of its supertypes tell a framework to do. */
    void inspect(LinkedClass type, CallChain from) {
        // Annotations can name classes in chains of any length, so this is a queue and not a recursion.
        deferred.add(() -> inspectDeclared(type, from));
        for (LinkedClass supertype : type.supertypes()) {
            if (isUninspected(supertype)) {
                deferred.add(() -> inspectDeclared(supertype, from));
            }
        }
        if (!draining) {
            draining = true;
            for (Runnable next = deferred.poll(); next != null; next = deferred.poll()) {
                next.run();
            }
            draining = false;
        }
    }

    private boolean isUninspected(LinkedClass type) {
        return !type.isJdk() && !graph.stateOf(type).inspected;
    }

    private void inspectDeclared(LinkedClass type, CallChain from) {
        if (!isUninspected(type)) {
            return;
        }
        graph.stateOf(type).inspected = true;
        CallChain annotated = CallChain.at(type.isOwn() ? null : from, "the annotations of ", type);
        for (MethodInfo method : type.info().methods()) {
            if (hasDirective(method.annotations()) && !isRuledOut(method.annotations())) {
                graph.enter(new Member(type, method), from, "called for its annotation");
            }
            if (type.isOwn()) {
                constructValues(type, method.annotations(), annotated);
            }
        }
        if (type.isOwn()) {
            type.info().fields().forEach(field -> constructValues(type, field.annotations(), annotated));
        }
        if (hasDirective(type.info().annotations())) {
            constructValues(type, type.info().annotations(), annotated);
            for (String name : type.info().nesting().memberClasses()) {
                LinkedClass member = graph.program().find(type, name);
                if (member != null && hasDirective(member.info().annotations())) {
                    construct(member, annotated);
                }
            }
        }
    }

    /** The annotation's own type counts too, since its annotations may import further classes. */
    private void constructValues(LinkedClass user, List<AnnotationInfo> annotations, CallChain from) {
        for (int i = 0; i < annotations.size(); i++) {
            AnnotationInfo annotation = annotations.get(i);
            LinkedClass annotationType = annotation.visible() ? graph.program().find(user, annotation.type()) : null;
            if (annotationType != null && isUninspected(annotationType)) {
                inspect(annotationType, from);
            }
            for (String name : annotation.classValues()) {
                LinkedClass value = graph.program().find(user, name);
                if (value != null && !value.isJdk()) {
                    construct(value, from);
                }
            }
        }
    }

    private static boolean hasDirective(List<AnnotationInfo> annotations) {
        return !annotations.isEmpty() && annotations.stream().anyMatch(Wiring::isDirective);
    }
}
