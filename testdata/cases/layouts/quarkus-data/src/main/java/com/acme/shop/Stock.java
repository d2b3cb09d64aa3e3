package com.acme.shop;

import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;

@ApplicationScoped
public class Stock {
    @Transactional
    public void add(@Valid Item item) {
        item.persist();
    }

    @Scheduled(every = "1h")
    void count() {
        Log.info("items: " + Item.count());
    }
}
