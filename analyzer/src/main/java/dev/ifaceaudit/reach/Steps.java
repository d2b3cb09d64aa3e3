package dev.ifaceaudit.reach;

import java.util.AbstractSequentialList;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** The words of a call chain, which never change. Chains that start alike share that start. */
final class Steps extends AbstractSequentialList<String> {
    private final @Nullable Steps before;
    private final String last;
    private final int size;

    Steps(@Nullable Steps before, String last) {
        this.before = before;
        this.last = last;
        size = before == null ? 1 : before.size + 1;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public ListIterator<String> listIterator(int index) {
        String[] all = new String[size];
        for (Steps steps = this; steps != null; steps = steps.before) {
            all[steps.size - 1] = steps.last;
        }
        return List.of(all).listIterator(index);
    }
}
