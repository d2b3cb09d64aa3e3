package com.acme.app;

import com.acme.prices.Prices;
import org.apache.commons.text.WordUtils;

public class Main {
    public static void main(String[] arguments) {
        System.out.println(WordUtils.capitalize(Prices.total("{\"count\": 2}")));
    }
}
