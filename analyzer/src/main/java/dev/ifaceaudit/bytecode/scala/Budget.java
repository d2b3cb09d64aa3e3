package dev.ifaceaudit.bytecode.scala;

/** Bounds the work on one input. Both formats share their parts by reference, so a few bytes can stand for any amount. */
final class Budget {
    /** Of declarations within each other, and of the names in a path. */
    private static final int DEEPEST = 200;

    private static final long BASE = 1_000_000;
    private static final long PER_BYTE = 500;
    private static final long MOST = 200_000_000;

    private long left;

    Budget(int bytes) {
        left = Math.min(MOST, BASE + PER_BYTE * bytes);
    }

    void spend(int steps) {
        left -= steps;
        if (left < 0) {
            throw new IllegalArgumentException("it expands without measure");
        }
    }

    String spendOn(String text) {
        spend(1 + text.length());
        return text;
    }

    int deeper(int depth) {
        spend(1);
        if (depth >= DEEPEST) {
            throw new IllegalArgumentException("it is circular, or nested too deeply");
        }
        return depth + 1;
    }
}
