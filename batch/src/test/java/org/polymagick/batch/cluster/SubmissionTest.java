package org.polymagick.batch.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.batch.Listener;
import org.polymagick.batch.Naming;
import org.polymagick.batch.Recipe;
import org.polymagick.batch.Refusal;
import org.polymagick.batch.Report;
import org.polymagick.batch.Request;
import org.polymagick.scripts.Language;

class SubmissionTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "127.0.0.1:7077", "spark://127.0.0.1", "spark://127.0.0.1:70000", "local[x]", "--help"})
    void whatIsNoMasterIsRefused(String url) {
        String message = assertThrows(Refusal.class, () -> Master.reach(url)).getMessage();
        assertTrue(message.startsWith("'" + url + "' is no Spark master"), message);
    }

    @Test
    void oneOfSeveralMastersIsEnough() throws Exception {
        try (Socket unheard = new Socket();
                ServerSocket standby = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            unheard.bind(new InetSocketAddress(standby.getInetAddress(), 0));
            String first = "spark://127.0.0.1:" + unheard.getLocalPort();
            String both = first + ",127.0.0.1:" + standby.getLocalPort();
            assertEquals(both, Master.reach(both).toString());
            assertThrows(Refusal.class, () -> Master.reach(first));
        }
    }

    @Test
    void anOldSparkIsRefused() throws IOException {
        write("jars/spark-core_2.12-3.5.1.jar", "");
        String message = assertThrows(Refusal.class, () -> SparkHome.at(folder)).getMessage();
        assertTrue(message.endsWith("holds Spark 3.5.1; set SPARK_HOME to Spark 4 or later"), message);
    }

    @ParameterizedTest
    @CsvSource({"spark.jars, s3.jar", "spark.other, site.jar"})
    void aDistributionsScriptGetsOurJarsWithTheUsersOrTheSitesAndItsComplaintIsPassedOn(String key, String jar)
            throws Exception {
        write("conf/spark-defaults.conf", "# the site's\r\nspark.jars   site.jar \r\n");
        write("jars/spark-core_2.13-4.3.0.jar", "");
        Path script = write("bin/spark-submit", """
                #!/bin/sh
                printf '%s\\n' "$@" >"$SPARK_HOME/words"
                echo 'Exception in thread "main" org.apache.spark.SparkException: HADOOP_CONF_DIR must be set' >&2
                exit 1
                """);
        assertTrue(script.toFile().setExecutable(true));
        write("a, b/slf4j-api-2.jar", "");
        Path libraries = write("a, b/groovy-5.jar", "").getParent();
        Order order = new Order(
                new Request(List.of("in"), List.of(), null, "out", Naming.of(Naming.SAME, null), false),
                Recipe.read(Language.JS, write("s.js", ""), List.of()));
        Map<String, String> settings = Map.of(key, "s3.jar");
        Submission submission = new Submission(SparkHome.at(folder), Master.reach("yarn"), script, libraries, settings);

        String[] message = assertThrows(Refusal.class, () -> submission.run(order, new Listener() {}))
                .getMessage()
                .split("; Spark's log is ", 2);

        assertEquals("Spark stopped: HADOOP_CONF_DIR must be set", message[0]);
        assertTrue(Files.deleteIfExists(Path.of(message[1])));
        List<String> words = Files.readAllLines(folder.resolve("words"));
        assertEquals(List.of("--master", "yarn"), words.subList(0, 2));
        assertEquals(folder.toUri() + "a%2C%20b/groovy-5.jar," + jar, words.get(words.indexOf("--jars") + 1));
    }

    @Test
    void aDriversMessagesArriveAmongOtherOutput() throws Exception {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        DriverPipe driver = new DriverPipe(InputStream.nullInputStream(), printed);
        Report report = new Report(2, 1, 0, List.of(new Report.Failure("é.jpg", "two\nlines")), null);
        printed.write("a warning with no end of line".getBytes(StandardCharsets.UTF_8));
        driver.started(3);
        printed.write("another\n".getBytes(StandardCharsets.UTF_8));
        driver.send(report);

        List<Integer> heard = new ArrayList<>();
        DriverPipe command =
                new DriverPipe(new ByteArrayInputStream(printed.toByteArray()), OutputStream.nullOutputStream());
        Report relayed = command.relay(new Listener() {
            @Override
            public void started(int files) {
                heard.add(files);
            }
        });

        assertEquals(List.of(3), heard);
        assertEquals(report, relayed);
    }
}
