package com.acme.stock;

public interface Counter {
    int less(int amount);
}
