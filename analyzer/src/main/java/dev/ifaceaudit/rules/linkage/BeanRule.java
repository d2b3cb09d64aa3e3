package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.MemberInfo;
import dev.ifaceaudit.model.MethodInfo;
import dev.ifaceaudit.model.Names;
import dev.ifaceaudit.reach.Beans;
import dev.ifaceaudit.reach.Beans.Bean;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A container lists the members of each bean's class, for which the JVM loads every type in their signatures. */
final class BeanRule {
    private final Program program;
    private final ClassUses classUses;
    private final Set<Member> checked = new HashSet<>();
    private final Set<Need> stated = new HashSet<>();

    private record Need(LinkedClass user, String absent) {}

    BeanRule(Linker linker) {
        this.program = linker.program();
        this.classUses = new ClassUses(linker);
    }

    /** One fault for each class and type that it lacks. */
    void check(List<Fault> faults) {
        for (Bean bean : Beans.of(program)) {
            Stream.concat(Stream.of(bean.type()), bean.type().supertypes().stream())
                    .filter(type -> !type.isJdk())
                    .flatMap(type -> Stream.<MemberInfo>concat(
                                    type.info().methods().stream(), type.info().fields().stream())
                            .map(info -> new Member(type, info)))
                    .filter(member -> isListed(member, bean) && checked.add(member))
                    .forEach(member -> check(member, bean, faults));
        }
    }

    private static boolean isListed(Member member, Bean bean) {
        if (member.key().isConstructor()) {
            return bean.constructed() && member.owner() == bean.type();
        }
        return !member.owner().isInterface() || (member.info() instanceof MethodInfo && member.isPublic());
    }

    private void check(Member member, Bean bean, List<Fault> faults) {
        for (String name : classesIn(member.info())) {
            LinkedClass type = program.find(member.owner(), name);
            for (String needed : type == null ? Set.of(name) : type.missingSupertypes()) {
                if (program.isAbsent(type == null ? member.owner() : type, needed)
                        && stated.add(new Need(member.owner(), needed))) {
                    String through = type == null ? "" : ", through " + type + ",";
                    faults.add(classUses.missing(
                            new Site.Signature(member, bean.way()),
                            "Spring reflects on " + member.asPlace() + ", whose signature" + through + " needs",
                            needed));
                }
            }
        }
    }

    private static List<String> classesIn(MemberInfo member) {
        List<String> classes = new ArrayList<>();
        Stream.concat(
                        member.descriptor().parameters().stream(),
                        Stream.of(member.descriptor().result()))
                .map(descriptor -> Names.elementClass("[" + descriptor))
                .filter(Objects::nonNull)
                .forEach(classes::add);
        if (member instanceof MethodInfo method) {
            classes.addAll(method.exceptions());
        }
        return classes;
    }
}
