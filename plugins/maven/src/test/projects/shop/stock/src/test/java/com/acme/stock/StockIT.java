package com.acme.stock;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StockIT {
    @Test
    void takes() throws Exception {
        Files.write(
                Path.of(System.getProperty("basedir"), "target/it.options"),
                ManagementFactory.getRuntimeMXBean().getInputArguments());
        assertEquals(-2, new Stock().less(7));
    }
}
