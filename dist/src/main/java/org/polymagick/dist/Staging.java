package org.polymagick.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Fills a folder with the generated part of the archive: the licences, the completion script and the build's id. */
public final class Staging {
    private static final String OURS = "polymagick-";

    private Staging() {}

    /** Takes the command line's jar and the folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException, NoSuchAlgorithmException {
        Path cli = Path.of(arguments[0]);
        Path folder = emptied(Path.of(arguments[1]));
        MessageDigest build = MessageDigest.getInstance("SHA-256");
        build.update(Files.readAllBytes(cli));
        for (Path jar : classPath(cli)) {
            // The versions of the others are in the manifest, and so already in the digest.
            if (String.valueOf(jar.getFileName()).startsWith(OURS)) {
                build.update(Files.readAllBytes(jar));
            } else {
                Licences.collect(jar, folder.resolve("licenses"));
            }
        }
        Files.writeString(folder.resolve("build-id"), HexFormat.of().formatHex(build.digest()) + "\n");
        completion(cli, Files.createDirectory(folder.resolve("completion")).resolve("polymagick.bash"));
    }

    private static List<Path> classPath(Path cli) throws IOException {
        try (JarFile jar = new JarFile(cli.toFile())) {
            String entries = jar.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            return Stream.of(entries.split(" ", -1)).map(cli::resolveSibling).toList();
        }
    }

    private static void completion(Path cli, Path script) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        int status = new ProcessBuilder(java, "-jar", cli.toString(), "completion")
                .redirectOutput(script.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException("'polymagick completion' ended with status " + status);
        }
    }

    private static Path emptied(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(Files.createDirectories(folder))) {
            for (Path each : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(each);
            }
        }
        return Files.createDirectory(folder);
    }
}
