package dev.ifaceaudit.query;

import static dev.ifaceaudit.query.Ask.ids;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.ifaceaudit.query.Usage.Caller;
import dev.ifaceaudit.query.Usage.Extra;
import dev.ifaceaudit.testdata.kit.Classes;
import java.util.List;
import org.junit.jupiter.api.Test;

class UsageTest {
    private static final Usage USAGE =
            Ask.show("api.Store", Classes.compile("""
            package api;
            public interface Store<T> extends Runnable, AutoCloseable {
                void put(T item); void flush(); void close(); default void sync() {} int size();
            }""", """
            package impl;
            public class Disk implements api.Store<String> {
                public int blocks;
                public Disk() { repair(); }
                public static Disk open() { return new Disk(); }
                public void put(String item) {} public void flush() {} public void close() {} public void run() {}
                public void sync() { api.Store.super.sync(); }
                public int size() { return 0; }
                public void compact() {} public void repair() {}
                class Helper { void help() { repair(); } }
            }""", """
            package web;
            class Page {
                void on(api.Store<String> store, AutoCloseable any, java.util.List<?> list) throws Exception {
                    Runnable later = store::flush; any.close(); list.size();
                }
            }""", """
            package batch;
            class Job {
                int on() {
                    impl.Disk disk = impl.Disk.open(); new impl.Disk().toString();
                    Runnable later = () -> disk.compact();
                    disk.put(""); disk.flush();
                    return disk.blocks;
                }
            }""")).usage();

    @Test
    void aCallOnAnImplementationOrByMethodReferenceCountsForItsPackage() {
        assertThat(USAGE.callers())
                .extracting(Caller::packageName, caller -> ids(caller.methods()))
                .containsExactly(
                        tuple("batch", List.of("flush()V", "put(Ljava/lang/Object;)V")),
                        tuple("web", List.of("flush()V")));
    }

    @Test
    void nobodyCallsWhatOnlySuperCallsAndNamesakesMention() {
        assertThat(ids(USAGE.uncalled())).containsExactly("run()V", "size()I", "sync()V");
        assertThat(ids(USAGE.calledThroughSupertypes())).containsExactly("close()V");
    }

    @Test
    void beyondTheTypeAreTheOtherInstanceMembersThatOutsidersUse() {
        assertThat(USAGE.beyond())
                .extracting(Extra::className, extra -> extra.member().id(), Extra::packages)
                .containsExactly(
                        tuple("impl.Disk", "blocks:I", List.of("batch")),
                        tuple("impl.Disk", "compact()V", List.of("batch")));
    }
}
