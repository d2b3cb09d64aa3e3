package com.acme.app;

import com.acme.store.Store;

public class DiskStore implements Store {
    @Override
    public void put(String key, String value) {
        System.out.println("saved " + key);
    }
}
