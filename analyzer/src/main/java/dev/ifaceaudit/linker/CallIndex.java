package dev.ifaceaudit.linker;

import dev.ifaceaudit.model.Body;
import dev.ifaceaudit.model.MemberKey;
import dev.ifaceaudit.model.Reference;
import dev.ifaceaudit.model.Use;
import java.util.ArrayList;
import java.util.List;

/** Calls by the key of the method that they name, in the order in which they were given. */
public final class CallIndex {
    private final List<Reference> references;

    /** Chains of positions plus one, by hash. A map of lists would take ten times the room. */
    private final int[] firsts;

    private final int[] nexts;

    /** Passes over the references that are no calls. */
    public CallIndex(List<Reference> references) {
        this.references = references;
        this.firsts = new int[references.size() / 4 + 1];
        this.nexts = new int[references.size()];
        for (int i = references.size() - 1; i >= 0; i--) {
            Reference reference = references.get(i);
            if (reference.use().isCall()) {
                int chain = chainOf(reference.member());
                nexts[i] = firsts[chain];
                firsts[chain] = i + 1;
            }
        }
    }

    /** The calls of instance methods in a program, reached or not. */
    public static CallIndex ofInstanceMethods(Program program) {
        // About half of all references are such calls.
        List<Reference> calls = new ArrayList<>(program.referenceCount() / 2);
        boolean[] seen = new boolean[program.referenceCount()];
        for (LinkedClass type : program.classes()) {
            Body code = type.info().methods().allCode();
            for (int i = 0; i < code.size(); i++) {
                Reference reference = code.reference(i);
                if (!seen[reference.id()]) {
                    seen[reference.id()] = true;
                    Use use = reference.use();
                    if (use.isDispatched()
                            || (use == Use.INVOKE_SPECIAL && !reference.member().isSpecial())) {
                        calls.add(reference);
                    }
                }
            }
        }
        return new CallIndex(calls);
    }

    public List<Reference> callsOf(MemberKey key) {
        List<Reference> calls = new ArrayList<>();
        for (int at = firsts[chainOf(key)]; at != 0; at = nexts[at - 1]) {
            if (references.get(at - 1).member().equals(key)) {
                calls.add(references.get(at - 1));
            }
        }
        return calls;
    }

    private int chainOf(MemberKey key) {
        return Math.floorMod(key.hashCode(), firsts.length);
    }
}
