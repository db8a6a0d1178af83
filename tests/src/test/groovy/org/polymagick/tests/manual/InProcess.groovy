package org.polymagick.tests.manual

import java.nio.file.Path
import org.polymagick.internal.job.Scope
import org.polymagick.internal.job.Supervisor
import org.polymagick.scripts.Language
import org.polymagick.scripts.ScriptFailure
import org.polymagick.tests.Launch
import org.polymagick.value.Status

/** One run of a sample as the launcher would make it, without the second that a new JVM takes. */
class InProcess extends Supervisor {
    private final Path folder
    private final boolean handlesStatuses

    /** Unless the sample is about statuses, an error that it drops fails it and a warning goes to standard error. */
    InProcess(Path folder, boolean handlesStatuses) {
        this.folder = folder
        this.handlesStatuses = handlesStatuses
    }

    Launch run(String language, String text) {
        def (out, err) = [new ByteArrayOutputStream(), new ByteArrayOutputStream()]
        def (realOut, realErr) = [System.out, System.err]
        System.out = new PrintStream(out, true, 'UTF-8')
        System.err = new PrintStream(err, true, 'UTF-8')
        int status = 0
        try {
            Scope.run(folder) { evaluate(language, text) }
        } catch (ScriptFailure | Snippets.Failure failure) {
            System.err.println failure.message
            status = 1
        } finally {
            System.out = realOut
            System.err = realErr
        }
        new Launch(status: status, out: out.toString('UTF-8'), err: err.toString('UTF-8'))
    }

    @Override
    void writing(Path temporary, Path target) {
        assert target.toAbsolutePath().normalize().startsWith(folder.toRealPath())
    }

    @Override
    protected void warned(Status warning) {
        System.err.println warning
    }

    private void evaluate(String language, String text) {
        if (!handlesStatuses) {
            takeCharge()
        }
        if (language == 'java') {
            Snippets.evaluate(text)
        } else {
            def file = folder.resolve("sample.$language")
            Language.of(file.toString()).load(file, text, null).run([], [:])
        }
    }
}
