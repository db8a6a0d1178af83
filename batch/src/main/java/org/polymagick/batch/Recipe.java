package org.polymagick.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.storage.LocalFile;
import org.polymagick.internal.text.SavedText;
import org.polymagick.scripts.Language;
import org.polymagick.scripts.Script;
import org.polymagick.scripts.ScriptFailure;

/** A script with the files that it depends on, held whole, so that it can be compared and sent to another machine. */
public final class Recipe implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int DIGEST_BYTES = 12;

    private final Language language;
    private final String script;
    private final String workingFolder;

    /** By absolute name, with the script first. */
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    private Recipe(Language language, Path script) {
        this.language = language;
        this.script = script.toString();
        this.workingFolder = absolute(Path.of(""));
    }

    /** Reads the script, the classes or modules that it uses, and those other files. */
    public static Recipe read(Language language, Path script, List<Path> others) throws Refusal {
        Recipe recipe = new Recipe(language, script);
        Deque<Path> sources = new ArrayDeque<>(List.of(script));
        for (Path source = sources.poll(); source != null; source = sources.poll()) {
            if (!recipe.files.containsKey(absolute(source))) {
                String text = textOf(source, recipe.add(source));
                sources.addAll(Imports.of(language, text, source, script));
            }
        }
        for (Path other : others) {
            recipe.add(other);
        }
        return recipe;
    }

    private byte[] add(Path file) throws Refusal {
        try {
            byte[] bytes = Files.readAllBytes(file);
            files.put(absolute(file), bytes);
            return bytes;
        } catch (IOException e) {
            throw new Refusal("cannot read '" + file + "'", e);
        }
    }

    private static String textOf(Path file, byte[] bytes) throws Refusal {
        try {
            return SavedText.decode(bytes);
        } catch (IllegalArgumentException e) {
            throw new Refusal("cannot read '" + file + "': " + e.getMessage());
        }
    }

    private static String absolute(Path file) {
        return file.toAbsolutePath().normalize().toString();
    }

    /** Changes with the bytes of any of the files, and not with where they lie. */
    public String digest() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(language.name().getBytes(UTF_8));
            for (byte[] bytes : files.values()) {
                digest.update(
                        ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
                digest.update(bytes);
            }
            return HexFormat.of().formatHex(Arrays.copyOf(digest.digest(), DIGEST_BYTES));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** The script as an action, on the machine where it was read. */
    public Action compile() throws ScriptFailure {
        return compile(Path.of(script), Path.of(""), null);
    }

    /** The same on another machine. The files are laid out in that folder as they lay, so that relative names hold. */
    public Action compileIn(Path root) throws IOException, ScriptFailure {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path copy = inside(root, file.getKey());
            Files.createDirectories(Objects.requireNonNull(copy.getParent()));
            Files.write(copy, file.getValue());
        }
        return compile(
                inside(root, files.keySet().iterator().next()),
                Files.createDirectories(inside(root, workingFolder)),
                root);
    }

    private static Path inside(Path root, String absolute) {
        return root.resolve(absolute.replace('\\', '/').replaceFirst("^([A-Za-z]:)?/+", ""));
    }

    private Action compile(Path file, Path folder, @Nullable Path copies) throws ScriptFailure {
        Script compiled = language.compile(
                file, SavedText.decode(files.values().iterator().next()));
        return new ScriptAction(compiled, folder, Map.of(file.toString(), script), copies);
    }

    private record ScriptAction(
            Script script,
            Path workingFolder,
            Map<String, String> aliases,
            @Nullable Path copies) implements Action {
        @Override
        public boolean wouldLose(Path file) {
            return copies != null
                    && Path.of(new LocalFile(file).identity()).startsWith(new LocalFile(copies).identity());
        }

        @Override
        public void run(Path input, Path output) throws ScriptFailure {
            script.run(List.of(input.toString(), output.toString()), Map.of("input", input, "output", output));
        }
    }
}
