package com.acme.shop;

import io.quarkus.hibernate.orm.panache.PanacheEntity;
import jakarta.persistence.Entity;
import jakarta.validation.constraints.NotBlank;

@Entity
public class Item extends PanacheEntity {
    @NotBlank
    public String name;
}
