package dev.ifaceaudit.agent;

import java.lang.StackWalker.Option;
import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the current thread's stack tells. */
final class Stacks {
    private static final int ROOM = 300;
    private static final Set<String> BUILDERS = Set.of("<init>", "readObject", "readExternal", "clone");

    private Stacks() {}

    /**
     * Overflows here if the stack is nearly used up. Were it to overflow in the first use of a class, of the JDK or of
     * the program, that class would be unusable from then on.
     */
    static void requireRoom() {
        descend(ROOM, 1, 2, 3, 4, 5, 6, 7, 8);
    }

    /** The values live across the call, so that even a compiled frame takes some hundred bytes. */
    private static long descend(int depth, long a, long b, long c, long d, long e, long f, long g, long h) {
        return depth == 0 ? 0 : (((descend(depth - 1, b, c, d, e, f, g, h, a + 1) + a) * b + c) * d + e) * f + g * h;
    }

    /** Who called the woven method, past bridges, proxies, the JDK and tools. None, if no code chose to make the call. */
    static @Nullable Subject caller(Binding binding) {
        Packages packages = binding.site.session.plan.packages;
        List<StackFrame> frames = callers(binding, frames(true));
        Subject reference = null;
        boolean reflective = false;
        for (int i = 0; i < frames.size(); i++) {
            StackFrame frame = frames.get(i);
            Class<?> type = frame.getDeclaringClass();
            boolean own = packages.isOwn(type.getName());
            reflective |= type == Method.class;
            if (packages.isPlumbing(type.getName()) || Shape.of(type).intercepted || isStub(frame, binding.site)) {
                continue;
            }
            if (type.isHidden()) {
                boolean first = reference == null && own && type.getName().contains("$$Lambda");
                reference = first ? new Subject(type, null, 0, "lambda") : reference;
                continue;
            }
            if (!own && reference != null) {
                // A library that runs a method reference does not know what it calls.
                return reference;
            }
            int proxy = own ? -1 : forwardingProxy(frames, i, binding.site);
            if (proxy >= 0) {
                i = proxy;
                reflective = false;
            } else if (!own && (reflective || Packages.isSpringAop(type.getName()))) {
                // Nor does one that uses reflection. Spring's call has changed threads, and was judged at the proxy.
                return null;
            } else {
                return new Subject(type, keyOf(frame), Math.max(0, frame.getLineNumber()), null);
            }
        }
        return reference;
    }

    /** Kotlin calls a method through this one to fill in default arguments. */
    private static boolean isStub(StackFrame frame, Site site) {
        return frame.getMethodName().equals(Keys.nameOf(site.key) + "$default");
    }

    /** The frame of a proxy whose call of the same method a library is passing on to its target, or -1. */
    private static int forwardingProxy(List<StackFrame> frames, int from, Site site) {
        String name = Keys.nameOf(site.key);
        for (int i = from; i < frames.size(); i++) {
            if (frames.get(i).getMethodName().equals(name)) {
                return Shape.of(frames.get(i).getDeclaringClass()).intercepted ? i : -1;
            }
        }
        return -1;
    }

    /** EqualsVerifier makes objects without a constructor and sets their fields at will, so they owe nothing. */
    static boolean hasForgedObjects() {
        for (StackFrame frame : frames()) {
            if (frame.getClassName().startsWith("nl.jqno.equalsverifier.")) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether a constructor, or else any instance method, of the object's class is under way. A frame does not show its
     * object, so one counts unless it is a known call on another object.
     */
    static boolean isWithin(Call call, boolean onlyConstruction) {
        Call other = call.outer;
        for (StackFrame frame : callers(call.binding, frames())) {
            Class<?> type = frame.getDeclaringClass();
            if (other != null && isOf(frame, other.binding.site)) {
                other = other.outer;
            } else if (type != Object.class && type.isInstance(call.self)) {
                if (BUILDERS.contains(frame.getMethodName())) {
                    return true;
                }
                Method method = onlyConstruction ? null : Dispatch.declared(type, keyOf(frame));
                if (method != null && !method.isBridge() && !Modifier.isStatic(method.getModifiers())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The test method that a runner called by reflection, or else the outermost method of a class named as a test. */
    static @Nullable String test() {
        StackTraceElement candidate = null;
        StackTraceElement named = null;
        boolean reflective = false;
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            String name = frame.getClassName();
            if (Packages.isJdk(name)) {
                reflective |= name.equals("java.lang.reflect.Method");
            } else if (!Packages.isTestRunner(name)) {
                candidate = frame;
                reflective = false;
                named = name.endsWith("Test") || name.endsWith("Tests") || name.endsWith("IT") ? frame : named;
            } else if (reflective && candidate != null) {
                named = candidate;
                break;
            } else {
                candidate = null;
            }
        }
        return named == null ? null : named.getClassName() + "." + named.getMethodName();
    }

    /** All frames, the innermost first. */
    static List<StackFrame> frames() {
        return frames(false);
    }

    /** Hidden frames are those of reflection, and of the classes of lambdas and method references. */
    private static List<StackFrame> frames(boolean withHidden) {
        requireRoom();
        Set<Option> options = withHidden
                ? Set.of(Option.RETAIN_CLASS_REFERENCE, Option.SHOW_HIDDEN_FRAMES)
                : Set.of(Option.RETAIN_CLASS_REFERENCE);
        Frames all = new Frames();
        StackWalker.getInstance(options).forEach(all);
        return all.frames;
    }

    /** The frames beyond the agent's, the woven method's and those of its bridges. */
    private static List<StackFrame> callers(Binding binding, List<StackFrame> frames) {
        int first = 0;
        while (first < frames.size() && frames.get(first).getDeclaringClass().getClassLoader() == null) {
            first++;
            if (frames.get(first - 1).getDeclaringClass() == Hooks.class) {
                break;
            }
        }
        Site site = binding.site;
        // A relay's frame may be left out.
        if (first < frames.size()
                && (isOf(frames.get(first), site)
                        || frames.get(first).getDeclaringClass().isHidden())) {
            first++;
        }
        while (first < frames.size() && isBridge(frames.get(first), binding)) {
            first++;
        }
        return frames.subList(first, frames.size());
    }

    private static boolean isBridge(StackFrame frame, Binding binding) {
        if (!frame.getMethodName().equals(Keys.nameOf(binding.site.key))
                || !frame.getDeclaringClass().isAssignableFrom(binding.type)) {
            return false;
        }
        Outline.Member member = Outline.member(frame.getDeclaringClass(), keyOf(frame), binding.site.session.plan);
        return member != null && member.target != null;
    }

    private static boolean isOf(StackFrame frame, Site site) {
        return frame.getClassName().equals(site.className) && keyOf(frame).equals(site.key);
    }

    private static String keyOf(StackFrame frame) {
        return frame.getMethodName() + frame.getDescriptor();
    }

    private static final class Frames implements Consumer<StackFrame> {
        final List<StackFrame> frames = new ArrayList<>();

        @Override
        public void accept(StackFrame frame) {
            frames.add(frame);
        }
    }
}
