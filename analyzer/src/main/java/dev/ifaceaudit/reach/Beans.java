package dev.ifaceaudit.reach;

import dev.ifaceaudit.frameworks.Spring;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.AnnotationInfo;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.model.Nesting;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that a container registers whenever the application starts. One under a condition that the class path does not decide is left out. */
public final class Beans {
    private final Program program;
    private final Map<LinkedClass, Bean> found = new LinkedHashMap<>();
    private final Deque<Bean> pending = new ArrayDeque<>();

    /** The types of the beans that are there before any auto-configuration. Among the rest, order would matter. */
    private final Set<String> early = new HashSet<>();

    /**
     * A class that the container reflects on.
     *
     * @param constructed whether the container makes the instance, and so looks at the constructors too
     */
    public record Bean(LinkedClass type, CallChain way, boolean constructed) {}

    private Beans(Program program) {
        this.program = program;
    }

    public static List<Bean> of(Program program) {
        if (program.find(Spring.COMPONENT) == null) {
            return List.of();
        }
        Beans beans = new Beans(program);
        program.classes().stream().filter(LinkedClass::isOwn).forEach(beans::startAt);
        beans.followPending();
        beans.found.values().stream()
                .filter(bean -> bean.constructed() && beans.has(bean.type(), Spring.ENABLE_AUTO_CONFIGURATION))
                .findFirst()
                .ifPresent(beans::autoConfigure);
        return List.copyOf(beans.found.values());
    }

    private void followPending() {
        for (Bean bean = pending.poll(); bean != null; bean = pending.poll()) {
            follow(bean);
        }
    }

    private void autoConfigure(Bean root) {
        early.addAll(Spring.BUILT_IN_BEANS);
        for (LinkedClass type : found.keySet()) {
            early.add(type.name());
            type.supertypes().forEach(supertype -> early.add(supertype.name()));
        }
        AutoConfigurations.of(program).forEach(name -> register(program.find(name), root.way(), true));
        followPending();
    }

    /** A library that is scanned as own code has configurations too, but no main method that hands one over. */
    private void startAt(LinkedClass type) {
        Member main = type.declaredMethod(EntryPoints.MAIN);
        if (main == null || !main.isStatic()) {
            return;
        }
        CallChain chain = new CallChain(null, main, "");
        for (Reference reference : main.method().body().references()) {
            LinkedClass named = reference.use() == Use.CLASS_LITERAL ? program.find(reference.owner()) : null;
            if (named != null && named.isOwn() && (has(named, Spring.COMPONENT) || has(named, Spring.IMPORT))) {
                register(named, chain, true);
            }
        }
    }

    private void register(@Nullable LinkedClass type, CallChain from, boolean constructed) {
        if (type != null
                && !type.isJdk()
                && type.isComplete()
                && !found.containsKey(type)
                && !(constructed && mayBeWithheld(type))) {
            Bean bean = new Bean(type, CallChain.at(from, "the bean ", type), constructed);
            found.put(type, bean);
            if (constructed) {
                pending.add(bean);
            }
        }
    }

    private void follow(Bean bean) {
        for (AnnotationInfo annotation : withMeta(bean.type().info().annotations())) {
            if (annotation.type().equals(Spring.IMPORT) || annotation.type().equals(Spring.ENABLE_PROPERTIES)) {
                annotation.classValues().stream()
                        .map(program::find)
                        .filter(type ->
                                type != null && Spring.IMPORT_HELPERS.stream().noneMatch(type::isSubtypeOf))
                        .forEach(type -> register(type, bean.way(), true));
            }
        }
        for (String name : bean.type().info().nesting().memberClasses()) {
            LinkedClass member = program.find(name);
            if (member != null && isComponent(member)) {
                register(member, bean.way(), true);
            }
        }
        if (scansItsPackage(bean.type())) {
            scanBelow(bean);
        }
        for (MethodInfo method : bean.type().info().methods()) {
            List<AnnotationInfo> written = method.annotations();
            String product = written.isEmpty() ? null : method.descriptor().resultType();
            if (product != null && contains(withMeta(written), Spring.BEAN) && !withholds(written, product)) {
                register(program.find(product), new CallChain(bean.way(), new Member(bean.type(), method), ""), false);
            }
        }
    }

    /** A scan that is written out mostly has other packages or filters, which are not read. */
    private boolean scansItsPackage(LinkedClass type) {
        List<AnnotationInfo> written = type.info().annotations();
        return has(type, Spring.COMPONENT_SCAN) && !contains(written, Spring.COMPONENT_SCAN);
    }

    private void scanBelow(Bean root) {
        String home = root.type().packageName();
        for (LinkedClass type : program.classes()) {
            if (type.isOwn()
                    && (home.isEmpty() || (Names.packageOf(type.name()) + "/").startsWith(home + "/"))
                    && isComponent(type)) {
                register(type, root.way(), true);
            }
        }
    }

    private boolean isComponent(LinkedClass type) {
        Nesting nesting = type.info().nesting();
        return type.info().isConcrete() && nesting.isNamed() && !nesting.isInnerMember() && has(type, Spring.COMPONENT);
    }

    private boolean mayBeWithheld(LinkedClass type) {
        LinkedClass outer = type.outer();
        return withholds(type.info().annotations(), null)
                || (outer != null && withholds(outer.info().annotations(), null));
    }

    private boolean has(LinkedClass type, String annotation) {
        return contains(withMeta(type.info().annotations()), annotation);
    }

    private static boolean contains(List<AnnotationInfo> annotations, String type) {
        return annotations.stream().anyMatch(annotation -> annotation.type().equals(type));
    }

    /** {@code product} is the result type, where the annotations are a method's. */
    private boolean withholds(List<AnnotationInfo> written, @Nullable String product) {
        return !written.stream().allMatch(annotation -> admits(annotation, product));
    }

    private boolean admits(AnnotationInfo annotation, @Nullable String product) {
        Stream<String> named = Spring.classesAskedFor(annotation);
        return switch (annotation.type()) {
            case Spring.ON_CLASS -> named.map(program::find).allMatch(type -> type != null && type.isComplete());
            case Spring.ON_MISSING_CLASS -> named.allMatch(program::isAbsent);
            case Spring.ON_BEAN -> !annotation.classValues().isEmpty() && named.allMatch(early::contains);
            // Either this bean is made or another of its type, which inherits the same members.
            case Spring.ON_MISSING_BEAN -> product != null && named.allMatch(product::equals);
            default -> withMeta(List.of(annotation)).stream().noneMatch(each -> Spring.mayWithhold(each.type()));
        };
    }

    /** With the annotations of their types, to any depth. */
    private List<AnnotationInfo> withMeta(List<AnnotationInfo> written) {
        if (written.isEmpty()) {
            return written;
        }
        List<AnnotationInfo> all = new ArrayList<>(written);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            AnnotationInfo annotation = all.get(i);
            LinkedClass type =
                    annotation.visible() && seen.add(annotation.type()) ? program.find(annotation.type()) : null;
            if (type != null && !type.isJdk()) {
                all.addAll(type.info().annotations());
            }
        }
        return all;
    }
}
