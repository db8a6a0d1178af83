package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polymagick.internal.job.Scope;

class ScopeTest {
    @TempDir
    Path folder;

    @Test
    void relativeNamesMeanFilesInTheScopesFolder() throws IOException {
        Files.createDirectory(folder.resolve("small"));
        Files.writeString(folder.resolve("list.txt"), "a[1].png\n");
        Scope.run(folder, () -> {
            Magick.allow("indirect");
            Magick.open("xc:red", Map.of("size", "4x2")).write("b.png").write(Path.of("a[1].png"));

            assertEquals(List.of("a[1].png", 4), Magick.open("a[1].png").get("filename", "width"));
            assertEquals(1, Magick.open("@list.txt").size());
            assertEquals("b.png", Magick.open("*.png").at(1).get("filename"));
            Magick.command("mogrify", "-path", "small", "-scale", "50%", "*.png");
        });

        assertEquals(2, Magick.open(folder.resolve("small/a[1].png")).get("width"));
        assertEquals(2, Magick.open(folder.resolve("small/b.png")).get("width"));
    }

    @Test
    void thePolicysFoldersAreJudgedFromTheScopesFolder() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Magick.open("rose:").write(folder.resolve("outside.png")).write(inner.resolve("inside.png"));
        Scope.run(inner, () -> {
            Magick.configure(Map.of("read-folders", "."));

            assertTrue(new Magick().Read("inside.png").isOk());
            assertEquals(499, new Magick().Read("../outside.png").code());
        });
    }

    @Test
    void whatAScopeSetsForTheProcessEndsWithIt() {
        Scope.run(folder, () -> {
            Magick.open("rose:").set("registry:scoped", "yes").write("mpr:scoped");
            Magick.configure(Map.of("width-limit", 80));
            Magick.unregisterFormat("qoi");

            assertEquals(70, Magick.open("mpr:scoped").get("width"));
            assertEquals(400, new Magick().Read("logo:").code());
        });

        assertNull(Magick.open("logo:").get("registry:scoped"));
        assertTrue(new Magick().Read("mpr:scoped").isError());
        assertFalse(Magick.open("rose:").imageToBlob("qoi").isEmpty());
    }
}
