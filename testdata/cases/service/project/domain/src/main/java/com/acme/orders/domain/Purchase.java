package com.acme.orders.domain;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

@Entity
public class Purchase {
    @Id
    @GeneratedValue
    private Long id;

    private String customer;
    private long cents;

    protected Purchase() {}

    public Purchase(String customer, long cents) {
        this.customer = customer;
        this.cents = cents;
    }

    public String getCustomer() {
        return customer;
    }

    public long getCents() {
        return cents;
    }
}
