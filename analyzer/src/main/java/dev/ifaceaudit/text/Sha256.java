package dev.ifaceaudit.text;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The hash behind fingerprints, ids and keys. */
public final class Sha256 {
    private Sha256() {}

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
