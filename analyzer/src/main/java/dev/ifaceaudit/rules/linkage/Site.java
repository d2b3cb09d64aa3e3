package dev.ifaceaudit.rules.linkage;

import dev.ifaceaudit.input.ServiceFile;
import dev.ifaceaudit.linker.Definition;
import dev.ifaceaudit.linker.LinkedClass;
import dev.ifaceaudit.linker.Member;
import dev.ifaceaudit.model.Lambda;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.reach.CallChain;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a fault lies, and so what has to happen for the program to meet it. */
public sealed interface Site {
    /** The class at fault; null if there is no readable one. */
    @Nullable
    LinkedClass type();

    /**
     * An instruction fails when it runs.
     *
     * @param guard the errors caught around it, as a set of {@code JvmError}
     */
    record Code(Member method, Reference reference, int guard) implements Site {
        @Override
        public LinkedClass type() {
            return method.owner();
        }
    }

    /** Something in a method makes the verifier refuse its whole class. */
    record Verification(Member method, Reference reference) implements Site {
        @Override
        public LinkedClass type() {
            return method.owner();
        }
    }

    /**
     * A class fails to load.
     *
     * @param overrider its method that is the cause, if one is
     * @param needsReach false where no working class path has been seen to hold such a class, used or not
     */
    record Load(@Override LinkedClass type, @Nullable Member overrider, boolean needsReach) implements Site {}

    /** A call of a method fails on instances of a class. */
    record Call(@Override LinkedClass type, Member declaration) implements Site {}

    /** A lambda cannot be created or, given a declaration, fails when that method is called on it. */
    record OfLambda(Member holder, int index, @Nullable Member declaration) implements Site {
        @Override
        public LinkedClass type() {
            return holder.owner();
        }

        public Lambda lambda() {
            return holder.method().body().lambdas().get(index);
        }
    }

    /** A container fails when it lists the members of a bean's class. */
    record Signature(Member member, CallChain way) implements Site {
        @Override
        public LinkedClass type() {
            return member.owner();
        }
    }

    /** A class file fails when something asks for its class. */
    record ClassFile(
            Definition definition, @Override @Nullable LinkedClass type) implements Site {}

    /**
     * A loader refuses each of some classes of one jar.
     *
     * @param rivals classes of another jar, one of which has to be loaded too; empty if the refusal is unconditional
     */
    record Refused(List<LinkedClass> classes, List<LinkedClass> rivals) implements Site {
        @Override
        public LinkedClass type() {
            return classes.get(0);
        }

        /** The first stands for all, so it is own code and able to load if any is, whatever the order of the jar. */
        static List<LinkedClass> inOrder(List<LinkedClass> classes) {
            return classes.stream()
                    .sorted(Comparator.comparing((LinkedClass type) -> !type.isOwn())
                            .thenComparing(type -> !type.isComplete())
                            .thenComparing(LinkedClass::name))
                    .toList();
        }
    }

    /** A line of a service file fails when the service is looked up. */
    record Provider(
            ServiceFile file,
            ServiceFile.Line line,
            @Override @Nullable LinkedClass type) implements Site {}
}
