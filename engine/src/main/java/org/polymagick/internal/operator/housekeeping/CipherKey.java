package org.polymagick.internal.operator.housekeeping;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.MagickException;
import org.polymagick.value.Size;

/** The keys of {@link PixelCipher}'s scheme for one passphrase and size, and what it does to a message with them. */
final class CipherKey {
    private static final int ROUNDS = 100_000;
    private static final int BLOCK = 16;
    private static final int CHECK_BYTES = 8;

    /** The JDK's quick AES and SHA code takes over only after many calls, so a message goes in by pieces. */
    private static final int PIECE = 2048;

    private final Mac mac;
    private final SecretKeySpec streamKey;

    CipherKey(String passphrase, Size size) {
        char[] secret = Normalizer.normalize(passphrase, Normalizer.Form.NFC).toCharArray();
        byte[] salt = ascii("PolyMagick cipher 1 " + size.width() + "x" + size.height());
        try {
            byte[] master = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(secret, salt, ROUNDS, 256))
                    .getEncoded();
            mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(master, "HmacSHA256"));
            streamKey = new SecretKeySpec(mac.doFinal(ascii("stream")), "AES");
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    /** Enciphers in place, and gives the check value. */
    String encipher(byte[] message) {
        byte[] mask = mask(message);
        String check = check(mask, message);
        maskHead(message, mask);
        streamTail(message);
        return check;
    }

    /** Deciphers in place, and gives the check value of what came out. */
    String decipher(byte[] message) {
        streamTail(message);
        byte[] mask = mask(message);
        maskHead(message, mask);
        return check(mask, message);
    }

    private byte[] mask(byte[] message) {
        mac.update(ascii("mask"));
        for (int at = BLOCK; at < message.length; at += Math.min(PIECE, message.length - at)) {
            mac.update(message, at, Math.min(PIECE, message.length - at));
        }
        return mac.doFinal();
    }

    private String check(byte[] mask, byte[] message) {
        mac.update(ascii("check"));
        mac.update(mask);
        mac.update(message, 0, Math.min(BLOCK, message.length));
        return HexFormat.of().formatHex(mac.doFinal(), 0, CHECK_BYTES);
    }

    private static void maskHead(byte[] message, byte[] mask) {
        for (int i = 0; i < Math.min(BLOCK, message.length); i++) {
            message[i] ^= mask[i];
        }
    }

    private void streamTail(byte[] message) {
        try {
            Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
            cipher.init(Cipher.ENCRYPT_MODE, streamKey, new IvParameterSpec(Arrays.copyOf(message, BLOCK)));
            byte[] piece = new byte[PIECE];
            int at = BLOCK;
            while (at < message.length) {
                int count = cipher.update(message, at, Math.min(PIECE, message.length - at), piece);
                System.arraycopy(piece, 0, message, at, count);
                at += count;
            }
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static MagickException unavailable(GeneralSecurityException cause) {
        return Fault.UNSUPPORTED.error("this JVM lacks AES-256 or PBKDF2 with SHA-256: " + cause.getMessage(), cause);
    }
}
