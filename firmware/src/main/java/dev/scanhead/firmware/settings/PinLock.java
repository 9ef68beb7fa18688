package dev.scanhead.firmware.settings;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/**
 * A lock on programming. It keeps a salted hash, never the PIN.
 *
 * @param salt in hexadecimal
 * @param hash in hexadecimal
 * @param failures how many wrong PINs have been tried
 */
record PinLock(String salt, String hash, int failures) {
    private static final int SALT_BYTES = 16;
    private static final int HASH_BITS = 256;
    private static final int ITERATIONS = 10_000;
    private static final int FREE_FAILURES = 3;
    private static final long FIRST_DELAY = TimeUnit.SECONDS.toNanos(5);
    private static final int MOST_DOUBLINGS = 10;

    static PinLock of(String pin) {
        byte[] random = new byte[SALT_BYTES];
        new SecureRandom().nextBytes(random);
        String salt = HexFormat.of().formatHex(random);
        return new PinLock(salt, HexFormat.of().formatHex(derive(pin, salt)), 0);
    }

    boolean opensWith(String pin) {
        return MessageDigest.isEqual(derive(pin, salt), HexFormat.of().parseHex(hash));
    }

    PinLock afterFailure() {
        return new PinLock(salt, hash, Math.min(failures, FREE_FAILURES + MOST_DOUBLINGS - 1) + 1);
    }

    /** How long no PIN is tried after a wrong one, in nanoseconds. */
    long delay() {
        return failures < FREE_FAILURES ? 0 : FIRST_DELAY << Math.min(failures - FREE_FAILURES, MOST_DOUBLINGS);
    }

    private static byte[] derive(String pin, String salt) {
        PBEKeySpec spec = new PBEKeySpec(pin.toCharArray(), HexFormat.of().parseHex(salt), ITERATIONS, HASH_BITS);
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(spec)
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java lacks PBKDF2", e);
        }
    }
}
