package org.polymagick.scripts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * What the Groovy compiler made of a script, with all that went into it. Inputs are kept whole and compared byte for byte,
 * which takes less time than starting a message digest.
 *
 * @param key the script's text and the versions of everything that compiled it
 * @param inputs each name that the compiler looked for in the script's folder, with its {@link #state}
 * @param classes the class files of the script and its helpers, by class name
 */
record CompiledScript(byte[] key, Map<String, byte[]> inputs, String mainClass, Map<String, byte[]> classes) {
    /** The bytes of a file and one more, so that an empty file differs from none. */
    static byte[] state(File file) throws IOException {
        if (!file.isFile()) {
            return new byte[0];
        }
        byte[] contents = Files.readAllBytes(file.toPath());
        return Arrays.copyOf(contents, contents.length + 1);
    }

    /** Whether compiling again would give the same classes. */
    boolean isCurrent(byte[] currentKey, File folder) throws IOException {
        return Arrays.equals(key, currentKey) && areUnchanged(inputs, folder);
    }

    static boolean areUnchanged(Map<String, byte[]> inputs, File folder) throws IOException {
        for (Map.Entry<String, byte[]> input : inputs.entrySet()) {
            if (!Arrays.equals(input.getValue(), state(new File(folder, input.getKey())))) {
                return false;
            }
        }
        return true;
    }

    /** The components in order, and then their CRC. */
    byte[] encode() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(key.length);
        out.write(key);
        write(inputs, out);
        out.writeUTF(mainClass);
        write(classes, out);
        out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        return bytes.toByteArray();
    }

    static CompiledScript decode(byte[] bytes) throws IOException {
        int length = bytes.length - Integer.BYTES;
        if (length < 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
            throw new IOException("the entry is damaged");
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        return new CompiledScript(in.readNBytes(in.readInt()), read(in), in.readUTF(), read(in));
    }

    private static void write(Map<String, byte[]> files, DataOutputStream out) throws IOException {
        out.writeInt(files.size());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            out.writeUTF(file.getKey());
            out.writeInt(file.getValue().length);
            out.write(file.getValue());
        }
    }

    private static Map<String, byte[]> read(DataInputStream in) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            files.put(in.readUTF(), in.readNBytes(in.readInt()));
        }
        return files;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }
}
