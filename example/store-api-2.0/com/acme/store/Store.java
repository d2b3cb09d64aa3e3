package com.acme.store;

public interface Store {
    void put(String key, String value);

    /** New in 2.0, and without a default. */
    void flush(boolean force);

    static void save(Store store, String key, String value) {
        store.put(key, value);
        store.flush(true);
    }
}
