package com.acme.shop;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

public class Main {
    public record Item(String name, int cents) {}

    public static void main(String[] arguments) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        Item item = mapper.readValue(Main.class.getResourceAsStream("/item.json"), Item.class);
        System.out.println(mapper.writeValueAsString(item));
    }
}
