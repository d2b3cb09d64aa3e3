package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.input.Origin;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Linker;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.linker.Program;
import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.Methods;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import dev.ifaceaudit.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Applies every linkage rule to every class of a program. */
public final class LinkageRules {
    private final Linker linker;
    private final ClassFileRule classFiles;
    private final SupertypeRule supertypes;
    private final ImplementationRule implementations;
    private final ConstraintRule constraints;
    private final SettledReferences settled;
    private final ReferenceRule references;
    private final MethodReferenceRule methodReferences;
    private final VerifierRule verifier;

    /** {@code preview} says whether the JVM's preview features are on. */
    public LinkageRules(Linker linker, boolean preview) {
        this.linker = linker;
        this.classFiles = new ClassFileRule(linker, preview);
        this.supertypes = new SupertypeRule(linker);
        this.constraints = new ConstraintRule(linker);
        this.implementations = new ImplementationRule(linker, constraints);
        this.settled = new SettledReferences(linker);
        this.references = new ReferenceRule(linker, settled, constraints);
        this.methodReferences = new MethodReferenceRule(linker);
        this.verifier = new VerifierRule(linker);
    }

    /** The faults in class path order. */
    public List<Fault> check(Workers workers) {
        Program program = linker.program();
        List<Fault> faults = new ArrayList<>();
        workers.map(List.copyOf(program.definitions()), this::check).forEach(faults::addAll);
        ServiceRule services = new ServiceRule(program);
        for (Origin origin : program.origins()) {
            program.modules().servicesOf(origin).forEach(file -> services.check(file, faults));
        }
        JarRules jars = new JarRules(program);
        program.origins().forEach(jar -> jars.check(jar, faults));
        new SplitPackageRule(program, jars).check(faults);
        new UsesRule(linker).check(faults);
        new BeanRule(linker).check(faults);
        return faults;
    }

    /** After {@link #check}: how many of own code's references to members had no verdict, for want of a class. */
    public int uncheckedReferences() {
        return references.uncheckedInOwnCode();
    }

    private List<Fault> check(Definition definition) {
        Fault unusable = classFiles.check(definition);
        if (unusable != null) {
            return List.of(unusable);
        }
        LinkedClass type = Objects.requireNonNull(linker.program().classOf(definition));
        List<Fault> faults = new ArrayList<>(0);
        supertypes.check(type, faults);
        constraints.checkOverrides(type, faults);
        implementations.check(type, faults);
        Methods methods = type.info().methods();
        List<Member> suspects = new ArrayList<>(0);
        for (int i = 0; i < methods.size(); i++) {
            Member method = new Member(type, methods.get(i));
            if (checkCode(method, faults)) {
                suspects.add(method);
            }
        }
        if (!suspects.isEmpty()) {
            verifier.confirm(type, suspects, faults);
        }
        return faults.isEmpty() ? List.of() : faults;
    }

    /** Says whether the method needs a full analysis of its types. */
    private boolean checkCode(Member method, List<Fault> faults) {
        Body body = method.method().body();
        boolean suspect = false;
        SettledReferences.OfLoader passed = settled.of(method.owner());
        for (int i = 0; i < body.size(); i++) {
            Reference reference = body.reference(i);
            if (passed.contains(reference)) {
                continue;
            }
            Use use = reference.use();
            if (use.hasExpectedType()) {
                int before = faults.size();
                if (verifier.screenConversion(method, reference, faults)) {
                    suspect = true;
                } else if (faults.size() == before) {
                    passed.add(reference);
                }
            } else if (use == Use.CATCH) {
                verifier.checkCatch(method, reference, faults);
            } else if (use != Use.NAME && use != Use.NAME_IN_TEXT) {
                Fault fault = references.check(new Site.Code(method, reference, body.guard(i)));
                if (fault != null) {
                    faults.add(fault);
                }
                suspect |= reference.hasMember()
                        && !passed.contains(reference)
                        && verifier.needsOwnReceiver(method, reference);
            }
        }
        for (int i = 0; i < body.lambdas().size(); i++) {
            methodReferences.check(method, body.lambdas().get(i), faults);
        }
        return suspect;
    }
}
