package dev.ifaceaudit.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The methods of a class, stored by column. A large class path has a million methods, and objects for each would be a
 * third of the heap; {@link MethodInfo} and {@link Body} are views made on demand.
 */
public final class Methods extends Members<MethodInfo> {
    /** A body's traits lie above the access flags. */
    private static final int TRAITS_SHIFT = 24;

    /** For each method its flags, then where its references end. */
    private final int[] layout;

    private final Reference[] references;
    private final @Nullable String @Nullable [] signatures;
    private final @Nullable Extras @Nullable [] extras;

    /** What few methods have. */
    record Extras(
            List<String> exceptions,
            List<AnnotationInfo> annotations,
            List<TypeAnnotation> typeAnnotations,
            Body.Marks marks) {
        static final Extras NONE = new Extras(List.of(), List.of(), List.of(), Body.Marks.NONE);
    }

    private Methods(Builder builder) {
        super(Arrays.copyOf(builder.keys, builder.size));
        this.layout = Arrays.copyOf(builder.layout, builder.size * 2);
        this.references = Arrays.copyOf(builder.references, builder.referenceCount);
        this.signatures = builder.anySignature ? Arrays.copyOf(builder.signatures, builder.size) : null;
        this.extras = builder.anyExtras ? Arrays.copyOf(builder.extras, builder.size) : null;
    }

    @Override
    public MethodInfo get(int index) {
        return new MethodInfo(this, index, layout[index * 2] & ((1 << TRAITS_SHIFT) - 1));
    }

    /** Whether a method has any of some access flags, without making a view of it. */
    public boolean has(int index, int anyOf) {
        return (layout[index * 2] & anyOf) != 0;
    }

    /** The same for a trait of its body. */
    public boolean hasTrait(int index, int trait) {
        return has(index, trait << TRAITS_SHIFT);
    }

    /** The references of all the bodies, one after the other. */
    public Body allCode() {
        return new Body(references, 0, references.length, Body.Marks.NONE, 0);
    }

    /** Adds the references around which some method catches a linkage error. */
    public void collectGuarded(List<Reference> found) {
        for (int index = 0; extras != null && index < size(); index++) {
            Body body = extrasAt(index).marks().hasGuards() ? bodyAt(index) : Body.EMPTY;
            for (int i = 0; i < body.size(); i++) {
                if (body.guard(i) != 0) {
                    found.add(body.reference(i));
                }
            }
        }
    }

    /** The lambdas of a method's body, without making a view of either. */
    public List<Lambda> lambdasAt(int index) {
        return extrasAt(index).marks().lambdas();
    }

    @Nullable
    String signatureAt(int index) {
        return signatures == null ? null : signatures[index];
    }

    Extras extrasAt(int index) {
        Extras found = extras == null ? null : extras[index];
        return found == null ? Extras.NONE : found;
    }

    public Body bodyAt(int index) {
        int start = index == 0 ? 0 : layout[index * 2 - 1];
        return new Body(
                references, start, layout[index * 2 + 1], extrasAt(index).marks(), layout[index * 2] >>> TRAITS_SHIFT);
    }

    /** Gathers the methods of one class after another, in buffers that it keeps. */
    public static final class Builder {
        private MemberKey[] keys = new MemberKey[16];
        private int[] layout = new int[32];
        private @Nullable String[] signatures = new String[16];
        private @Nullable Extras[] extras = new Extras[16];
        private Reference[] references = new Reference[64];
        private Extras lastThrows = Extras.NONE;
        private int size;
        private int referenceCount;
        private boolean anySignature;
        private boolean anyExtras;

        public void clear() {
            size = 0;
            referenceCount = 0;
            anySignature = false;
            anyExtras = false;
        }

        /** Adds a method. Its body is copied, so that may be a view of a buffer. */
        public void add(
                int access,
                MemberKey key,
                @Nullable String signature,
                List<String> exceptions,
                List<AnnotationInfo> annotations,
                List<TypeAnnotation> typeAnnotations,
                Body body) {
            makeRoom(body.size());
            body.copyTo(references, referenceCount);
            referenceCount += body.size();
            boolean onlyThrows = annotations.isEmpty() && typeAnnotations.isEmpty() && !body.hasMarks();
            boolean plain = onlyThrows && exceptions.isEmpty();
            keys[size] = key;
            layout[size * 2] = access | (body.traits() << TRAITS_SHIFT);
            layout[size * 2 + 1] = referenceCount;
            signatures[size] = signature;
            extras[size] = plain
                    ? null
                    : onlyThrows
                            ? throwing(exceptions)
                            : new Extras(exceptions, annotations, typeAnnotations, body.marks());
            anySignature |= signature != null;
            anyExtras |= !plain;
            size++;
        }

        public Methods build() {
            return new Methods(this);
        }

        /** Most are only a throws clause, and often that of the method before. */
        private Extras throwing(List<String> exceptions) {
            if (!lastThrows.exceptions().equals(exceptions)) {
                lastThrows = new Extras(exceptions, List.of(), List.of(), Body.Marks.NONE);
            }
            return lastThrows;
        }

        private void makeRoom(int moreReferences) {
            if (size == keys.length) {
                keys = Arrays.copyOf(keys, size * 2);
                layout = Arrays.copyOf(layout, size * 4);
                signatures = Arrays.copyOf(signatures, size * 2);
                extras = Arrays.copyOf(extras, size * 2);
            }
            if (referenceCount + moreReferences > references.length) {
                references = Arrays.copyOf(references, (referenceCount + moreReferences) * 2);
            }
        }
    }
}
