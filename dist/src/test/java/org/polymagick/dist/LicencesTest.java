package org.polymagick.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LicencesTest {
    @TempDir
    Path folder;

    /** Collects from a jar in which each entry holds its own name. */
    private void collect(String name, String... entries) throws IOException {
        Path jar = folder.resolve(name + ".jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String entry : entries) {
                out.putNextEntry(new ZipEntry(entry));
                out.write(entry.getBytes(UTF_8));
            }
        }
        Licences.collect(jar, folder);
    }

    @Test
    void aJarsOwnTextsAreCopiedAndNothingElse() throws IOException {
        collect("some-1.0", "META-INF/LICENSE.txt", "META-INF/NOTICE", "META-INF/licenses/part.txt", "a/License.class");

        assertEquals("META-INF/NOTICE", Files.readString(folder.resolve("some-1.0/NOTICE")));
        assertTrue(Files.exists(folder.resolve("some-1.0/LICENSE.txt")));
        assertTrue(Files.exists(folder.resolve("some-1.0/licenses/part.txt")));
        assertFalse(Files.exists(folder.resolve("some-1.0/a")));
    }

    @Test
    void aJarWithoutThemGetsTheStandardTextWithItsOwner() throws IOException {
        collect("JTransforms-9.9", "A.class");

        String text = Files.readString(folder.resolve("JTransforms-9.9/BSD-2-Clause.txt"));
        assertTrue(text.startsWith("Copyright (c) 2007 onward, Piotr Wendykier\n"), text);
        assertTrue(text.contains("Redistributions in binary form"), text);
    }

    @Test
    void anUnknownLicenceStopsTheBuild() {
        IOException e = assertThrows(IOException.class, () -> collect("wordy-1.0", "META-INF/NOTICE"));

        assertTrue(e.getMessage().startsWith("wordy-1.0 holds no licence"), e::getMessage);
    }
}
