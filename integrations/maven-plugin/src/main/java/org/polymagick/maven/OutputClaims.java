package org.polymagick.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.polymagick.batch.BuildStep.Task;
import org.polymagick.batch.Refusal;

/** The outputs of the executions that a project has run so far in this build. A step sees only its own. */
record OutputClaims(Map<Object, Object> context) {
    private record Claim(String execution, Path input) {
        @Override
        public String toString() {
            return "'" + input + "' in " + execution;
        }
    }

    /** Those in the map that Maven keeps for one plugin and project. */
    @SuppressWarnings("unchecked") // Maven's map is raw.
    static OutputClaims of(Map<?, ?> pluginContext) {
        return new OutputClaims((Map<Object, Object>) pluginContext);
    }

    void add(String execution, Path folder, List<Task> tasks) throws Refusal {
        for (Task task : tasks) {
            Path output = folder.resolve(task.output()).normalize();
            Claim claim = new Claim(execution, task.input());
            if (context.putIfAbsent(output.toString(), claim) instanceof Claim rival
                    && !rival.execution().equals(execution)) {
                throw new Refusal(rival + " and " + claim + " would both write '" + output + "'");
            }
        }
    }
}
