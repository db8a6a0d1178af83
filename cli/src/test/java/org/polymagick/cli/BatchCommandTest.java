package org.polymagick.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchCommandTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "s.js | give the files",
                "s.pl in | the language of 's.pl' is not known",
                "s.pl in --language js | cannot read 's.pl': no such file",
                "s.js --list names.txt | cannot read the list 'names.txt': no such file",
                "s.js in -j 0 | --jobs is at least 1",
                "s.js in --format wepb | there is no format 'wepb'",
                "s.js in --conf spark.a=1 | --conf is only for --spark",
                "s.js in --spark local -j 2 | --jobs is not for Spark",
                "s.js in --spark local --conf fs.a=1 | 'fs.a' is no setting of Spark's",
                "s.js in --spark local --conf spark.master=yarn | a batch sets 'spark.master' itself",
            })
    void misuseGetsOneLine(String words, String cause) {
        PrintStream usual = System.err;
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        System.setErr(new PrintStream(said, true, UTF_8));
        try {
            assertEquals(2, Main.execute(List.of(("batch " + words).split(" "))));
        } finally {
            System.setErr(usual);
        }
        assertEquals(1, said.toString(UTF_8).lines().count());
        assertTrue(said.toString(UTF_8).startsWith("polymagick: " + cause), said.toString(UTF_8));
    }
}
