package org.polymagick.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Gives each library a folder with its licence and notices: those in its jar, or else those that a table names. */
final class Licences {
    private static final String TABLE = "licences.txt";

    private static final Pattern LEGAL =
            Pattern.compile("(?i)META-INF/((?:LICEN[CS]E|NOTICE)[^/]*|licenses/[^/]+)|(LICEN[CS]E|NOTICE)(\\.\\w+)?");

    /** The line of a standard text that stands for the owner's. */
    private static final Pattern OWNER = Pattern.compile("(?m)^Copyright (\\(c\\) [<\\[]year|© \\d).*$");

    private Licences() {}

    /** Makes the jar's folder in {@code parent}. Throws if its licence is not known, so that none ships without. */
    static void collect(Path jar, Path parent) throws IOException {
        String name = String.valueOf(jar.getFileName()).replaceFirst("\\.jar$", "");
        Path folder = Files.createDirectories(parent.resolve(name));
        boolean licensed = copyEmbedded(jar, folder);
        for (String line : resource(TABLE).lines().toList()) {
            String[] row = line.split(" {2,}", -1);
            if (!line.startsWith("#") && row.length > 1 && name.matches("(" + row[0] + ")-\\d.*")) {
                Files.writeString(folder.resolve(row[1] + ".txt"), standardText(row[1], row.length > 2 ? row[2] : ""));
                licensed = true;
            }
        }
        if (!licensed) {
            throw new IOException(name + " holds no licence; add a line for it to " + TABLE + " in the dist module");
        }
    }

    /** Returns whether there was a licence among the files. */
    private static boolean copyEmbedded(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> LEGAL.matcher(entry.getName()).matches())
                    .toList();
            for (ZipEntry entry : entries) {
                // Their texts refer to each other by these relative names.
                Path copy = folder.resolve(entry.getName().replaceFirst("(?i)^META-INF/", ""));
                Files.createDirectories(Objects.requireNonNull(copy.getParent()));
                try (InputStream in = zip.getInputStream(entry)) {
                    Files.write(copy, in.readAllBytes());
                }
            }
            return entries.stream().anyMatch(entry -> entry.getName().matches("(?i)(META-INF/)?LICEN[CS]E[^/]*"));
        }
    }

    private static String standardText(String id, String copyright) throws IOException {
        String text = JsonParser.parseString(resource("/resources/stdlicenses/" + id + ".json"))
                .getAsJsonObject()
                .get("licenseText")
                .getAsString();
        return OWNER.matcher(text).replaceFirst(Matcher.quoteReplacement(copyright));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Licences.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
