package org.polymagick.tests.manual

import java.nio.file.Files
import java.nio.file.Path
import org.polymagick.tests.Launch

/** A reader's folder, with the inputs and the files that a page says to save, where samples are run. */
class Desk {
    static final List<String> LANGUAGES = ['groovy', 'js', 'java', 'sh']

    /** A scope moves only Magick's working folder, so a sample that uses its language's own files gets a process. */
    private static final NEEDS_A_PROCESS = ~/\bFiles?\b|\bSystem\.exit\b/

    final Path folder

    Desk(Path folder, Page page) {
        this.folder = folder
        put(Inputs.FILES)
        put(page.blocks.findAll { it.marker == 'saved as' }.collectEntries { [it.subject, it.text.getBytes('UTF-8')] })
    }

    void put(Map<String, byte[]> files) {
        files.each { name, bytes ->
            Files.createDirectories(folder.resolve(name).parent)
            folder.resolve(name).bytes = bytes
        }
    }

    /** Runs the sample, or that text in its place, and checks that it succeeds and prints what its page shows. */
    void pass(Block sample, String text = sample.text, Map<String, String> environment = [:]) {
        def run = run(sample, text, environment)
        assert run.status == 0: "$sample failed:\n$run.out$run.err"
        if (sample.output == null) {
            assert run.err.empty: "$sample complains, which its page does not show:\n$run.err"
        } else {
            assert sample.shows(run.out + run.err): "$sample printed:\n$run.out$run.err"
        }
    }

    private Launch run(Block sample, String text, Map<String, String> environment) {
        switch (sample.language) {
            case 'sh':
                def path = "$Launch.ROOT:${System.getProperty('java.home')}/bin:${System.getenv('PATH')}".toString()
                return Launch.of(folder, '-euo', 'pipefail', '-c', text, launcher: 'bash', environment: environment + [PATH: path])
            case 'perl':
                return Launch.of(folder, '-w', '-e', text, launcher: 'perl')
            case { !(text =~ NEEDS_A_PROCESS) }:
                return new InProcess(folder, sample.output?.contains('Exception') ?: false).run(sample.language, text)
            case 'java':
                return Launch.of(folder, 'shell', '-', input: text)
            default:
                put([("sample.$sample.language".toString()): text.getBytes('UTF-8')])
                return Launch.of(folder, 'run', "sample.$sample.language")
        }
    }
}
