package com.acme.app;

import com.acme.store.Store;

public class Main {
    public static void main(String[] arguments) {
        Store.save(new DiskStore(), "greeting", "hello");
    }
}
