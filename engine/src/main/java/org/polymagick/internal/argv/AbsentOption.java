package org.polymagick.internal.argv;

import java.util.List;
import org.polymagick.internal.job.Fault;

/** An option of ImageMagick's that changes the picture in a way that we cannot. It ends the command, with advice. */
record AbsentOption(String usage, String advice) implements Option {
    static List<AbsentOption> all() {
        return List.of(
                new AbsentOption("-illuminant type", "Lab and its kin always use D65"),
                new AbsentOption("-local-contrast geometry", "-unsharp with a large sigma, or -clahe, comes close"),
                new AbsentOption("-process module", "an operator of your own can come from the class path"),
                new AbsentOption("-read-mask file", "-mask protects pixels from change"),
                new AbsentOption("-reshape geometry", "write rgba:file and read it with another -size"));
    }

    @Override
    public String help() {
        return "Gives an error: " + advice + ".";
    }

    @Override
    public Role role() {
        return Role.SETTING;
    }

    @Override
    public void run(Session session, List<String> arguments) {
        throw Fault.OPTION.error("PolyMagick has no " + word() + "; " + advice);
    }
}
