package com.acme.shop;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;

@Path("/items")
public class Items {
    @Inject
    private Stock stock;

    @GET
    public List<Item> all() {
        Item item = new Item();
        item.name = "kettle";
        stock.add(item);
        return Item.listAll();
    }
}
