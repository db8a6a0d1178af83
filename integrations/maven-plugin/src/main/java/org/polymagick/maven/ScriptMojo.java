package org.polymagick.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.polymagick.batch.Action;
import org.polymagick.batch.Naming;
import org.polymagick.batch.Recipe;
import org.polymagick.batch.Refusal;
import org.polymagick.scripts.Language;
import org.polymagick.scripts.ScriptFailure;

/** Runs a Groovy or JavaScript script on each picture that is not up to date, as polymagick batch does. */
@Mojo(name = "script", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills the field.
public final class ScriptMojo extends PicturesMojo {
    /** A .groovy, .js or .mjs file. It reads the path in input, and writes the one in output or any files beside that. */
    @Parameter(required = true)
    File script;

    /** Called by Maven. */
    public ScriptMojo() {}

    @Override
    List<Output> outputs(Fingerprint fingerprint) throws Refusal {
        Language language = Language.of(script.getName());
        if (language == null) {
            throw new Refusal("the language of '" + script + "' is not known; name it .groovy, .js or .mjs");
        }
        Recipe recipe = Recipe.read(language, script.toPath(), List.of());
        fingerprint.add(recipe.digest());
        return List.of(new Output(Naming.of(outputName, null), () -> inProject(compile(recipe))));
    }

    private static Action compile(Recipe recipe) throws Refusal {
        try {
            return recipe.compile();
        } catch (ScriptFailure e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }
}
