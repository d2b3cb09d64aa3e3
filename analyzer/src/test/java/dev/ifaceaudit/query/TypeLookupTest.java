package dev.ifaceaudit.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ifaceaudit.failure.InputException;
import dev.ifaceaudit.failure.UsageException;
import dev.ifaceaudit.testdata.kit.Classes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeLookupTest {
    private static final Classes APP = Classes.compile(
            "package com.acme; public interface Store extends java.io.Closeable { interface Entry {} } class Process {} class Twin {}",
            "package org.other; class Twin {}");
    private static final Classes LIBRARY = Classes.compile("package lib; class Store {} class Pool {}");

    @ParameterizedTest
    @CsvSource({
        "com.acme.Store, com.acme.Store",
        "com/acme/Store, com.acme.Store",
        "com.acme.Store.Entry, com.acme.Store$Entry",
        "com.acme.Store$Entry, com.acme.Store$Entry",
        "Store.Entry, com.acme.Store$Entry",
        "Store$Entry, com.acme.Store$Entry",
        "Entry, com.acme.Store$Entry",
        "Store, com.acme.Store",
        "lib.Store, lib.Store",
        "Pool, lib.Pool",
        "other.Twin, org.other.Twin",
        "Process, com.acme.Process",
        "Runnable, java.lang.Runnable",
        "Closeable, java.io.Closeable",
        "java.util.Map.Entry, java.util.Map$Entry"
    })
    void aNameMayBeShortAndOwnCodeWins(String written, String meant) {
        assertThat(Ask.show(written, APP, LIBRARY).type().name()).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "com.acme.Stoer | did you mean 'com.acme.Store'?",
                "com.wrong.Pool | did you mean 'lib.Pool'?",
                "Stor | did you mean 'Store'?",
                "java.sql.Conection | did you mean 'java.sql.Connection'?",
                "Twin | com.acme.Twin, org.other.Twin",
                "Zzzzzzz | --classpath",
                "\"\" | not on the class path",
                "a..b/ | not on the class path",
                "java.util.List<String> | not on the class path"
            })
    void anUnknownOrAmbiguousNameSaysWhatToWrite(String written, String hint) {
        assertThatThrownBy(() -> Ask.show(written, APP, LIBRARY))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(hint);
    }

    @Test
    void aDamagedTypeIsNotCalledAbsent() {
        assertThatThrownBy(() -> Ask.show("lib.Pool", APP, LIBRARY.with("lib/Pool.class", "text")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("lib.jar: cannot read lib.Pool");
    }
}
