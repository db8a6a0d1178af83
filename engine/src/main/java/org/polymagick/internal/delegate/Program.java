package org.polymagick.internal.delegate;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;
import org.polymagick.internal.job.Fault;

/** An outside program that makes a file out of nothing that it is given. */
public final class Program {
    private Program() {}

    /**
     * Runs the words in a private folder, and gives the file of that name that they leave there.
     *
     * @param purpose what it does, in words that follow "unable to"
     */
    public static ByteBuffer produce(String purpose, List<String> words, String file) {
        return Workspace.use(file, workspace -> {
            Workspace.Outcome outcome = workspace.run(new Command("", words));
            if (outcome.status() != 0 || !Files.exists(workspace.file(file))) {
                throw Fault.FILE.error("unable to " + purpose + ": " + outcome.words());
            }
            return ByteBuffer.wrap(Files.readAllBytes(workspace.file(file)));
        });
    }
}
