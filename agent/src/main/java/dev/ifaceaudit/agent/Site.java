package dev.ifaceaudit.agent;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A woven method. Its code names it by number, and so finds its {@link Binding} for an object. */
final class Site {
    private static volatile Site[] all = new Site[1024];
    private static int count;

    int id;
    final Session session;
    final String className;
    final String key;

    /** The checked methods that it implements. */
    final List<String> keys;

    final @Nullable String bridgeTarget;
    final boolean writes;
    final @Nullable Law law;
    final boolean hasClauses;
    final boolean suspending;

    /** Weak, so that classes can be unloaded. Threads may race for it: any binding of this site will do. */
    private @Nullable WeakReference<Binding> last;

    Site(
            Session session,
            String className,
            String key,
            List<String> keys,
            @Nullable String bridgeTarget,
            boolean writes) {
        this.session = session;
        this.className = className;
        this.key = key;
        this.keys = keys;
        this.bridgeTarget = bridgeTarget;
        this.writes = writes;
        Law found = null;
        boolean clauses = false;
        for (String implemented : keys) {
            found = found != null ? found : session.plan.law(implemented);
            clauses |= !session.plan.clauses(implemented).isEmpty();
        }
        law = found;
        hasClauses = clauses;
        suspending = Coroutines.isSuspending(key);
    }

    /** Gives the site its number. */
    static synchronized Site add(Site site) {
        site.id = count;
        Site[] sites = count < all.length ? all : Arrays.copyOf(all, count * 2);
        sites[count++] = site;
        all = sites;
        return site;
    }

    /** What the site with this number has to check on this object. */
    static Binding bind(int id, Object self) {
        Site site = all[id];
        WeakReference<Binding> cached = site.last;
        Binding binding = cached == null ? null : cached.get();
        if (binding == null || binding.type != self.getClass()) {
            binding = Shape.of(self.getClass()).binding(site);
            site.last = binding.weakly;
        }
        return binding;
    }

    boolean watchesExceptions() {
        return law == Law.NEXT || (law != null && session.plan.undeclaredExceptions);
    }
}
