package com.acme.store;

public interface Store {
    void put(String key, String value);

    static void save(Store store, String key, String value) {
        store.put(key, value);
    }
}
