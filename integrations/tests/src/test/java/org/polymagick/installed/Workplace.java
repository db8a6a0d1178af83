package org.polymagick.installed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A folder outside the checkout for a project, and a shell in which Maven and Gradle find the installed jars. */
final class Workplace {
    static final Path ROOT = Path.of(System.getProperty("polymagick.root"));
    static final Path INSTALLED = Path.of(System.getProperty("polymagick.installed"));
    static final String VERSION = System.getProperty("polymagick.version");

    /** What the outer build has downloaded comes from its repository, which is only read, and never for a snapshot. */
    private static final String SETTINGS = """
            <settings>
              <profiles>
                <profile>
                  <id>downloads</id>
                  <repositories><repository>PLACE</repository></repositories>
                  <pluginRepositories><pluginRepository>PLACE</pluginRepository></pluginRepositories>
                </profile>
              </profiles>
              <activeProfiles><activeProfile>downloads</activeProfile></activeProfiles>
            </settings>
            """.replace("PLACE", """
            <id>downloads</id>
            <url>${env.DOWNLOADS}</url>
            <releases><checksumPolicy>ignore</checksumPolicy></releases>
            <snapshots><enabled>false</enabled></snapshots>
            """);

    /** Gradle looks in the same places, in the same order. */
    private static final String GRADLE_SETTINGS = """
            allprojects {
                afterEvaluate {
                    repositories.remove(repositories.MavenRepo)
                    repositories.mavenLocal().url = System.getenv('DOWNLOADS')
                    repositories.mavenCentral()
                }
            }
            """;

    private static final String PRELUDE = """
            set -e
            export MAVEN_OPTS="$QUICK_START" GRADLE_OPTS="$QUICK_START"
            java() { command java $QUICK_START "$@"; }
            mvn() { "$OUTER_MAVEN/bin/mvn" -B -ntp -gs "$SCRATCH/settings.xml" "-Dmaven.repo.local=$INSTALLED" "$@"; }
            gradle() {
              command gradle --no-daemon -g "$SCRATCH/gradle" -I "$SCRATCH/init.gradle" "-Dmaven.repo.local=$INSTALLED" "$@"
            }
            """;

    /** How a script ended. {@code output} is what it printed on both streams. */
    record Result(int status, String output) {}

    private final Path scratch;
    private final Path project;

    Workplace(Path scratch) throws IOException {
        this.scratch = scratch;
        this.project = Files.createDirectory(scratch.resolve("my project"));
        Files.writeString(scratch.resolve("settings.xml"), SETTINGS);
        Files.writeString(scratch.resolve("init.gradle"), GRADLE_SETTINGS);
    }

    /** With a copy of a project in the checkout, less what has been built there. */
    Workplace(Path scratch, String template) throws IOException {
        this(scratch);
        Path source = ROOT.resolve(template);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path name : files.skip(1).map(source::relativize).toList()) {
                if (!name.startsWith("target") && !name.startsWith("build")) {
                    Files.copy(source.resolve(name), project.resolve(name));
                }
            }
        }
    }

    Path file(String name) {
        return project.resolve(name);
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(file(name).getParent());
        Files.writeString(file(name), text);
    }

    /** Runs shell commands in the project's folder, until one fails. */
    Result attempt(String commands) throws IOException, InterruptedException {
        Path log = Files.createTempFile(scratch, "shell", ".log");
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", PRELUDE + commands)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Path jdk = Path.of(System.getProperty("java.home"));
        Path downloads = Path.of(System.getProperty("maven.downloads"));
        shell.environment().keySet().removeIf(name -> name.startsWith("MAVEN_") || name.equals("DISPLAY"));
        shell.environment()
                .putAll(Map.of(
                        "PATH", jdk.resolve("bin") + File.pathSeparator + System.getenv("PATH"),
                        "JAVA_HOME", jdk.toString(),
                        "QUICK_START", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1",
                        "OUTER_MAVEN", System.getProperty("maven.home"),
                        "DOWNLOADS", downloads.toUri().toString(),
                        "INSTALLED", INSTALLED.toString(),
                        "SCRATCH", scratch.toString()));
        Process process = shell.start();
        process.getOutputStream().close();
        return new Result(process.waitFor(), Files.readString(log));
    }

    /** The same for commands that must succeed. Gives what they printed. */
    String run(String commands) throws IOException, InterruptedException {
        Result result = attempt(commands);
        assertEquals(0, result.status(), result.output());
        return result.output();
    }
}
