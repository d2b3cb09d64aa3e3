package com.acme.stock;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

public class Stock implements Counter {
    @Override
    public int less(int amount) {
        return 5 - amount;
    }

    public static int parse(String json) throws IOException {
        return new ObjectMapper().readTree(json).path("count").asInt();
    }
}
