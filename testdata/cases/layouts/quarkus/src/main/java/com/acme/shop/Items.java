package com.acme.shop;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("/items")
public class Items {
    public record Item(String name, int cents) {}

    @GET
    public Item first() {
        return new Item("kettle", 1250);
    }
}
