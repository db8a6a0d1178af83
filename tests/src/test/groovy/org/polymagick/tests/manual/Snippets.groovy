package org.polymagick.tests.manual

import groovy.transform.InheritConstructors
import jdk.jshell.JShell
import jdk.jshell.Snippet
import jdk.jshell.execution.DirectExecutionControl
import jdk.jshell.spi.ExecutionControlProvider

/** Evaluates Java as {@code polymagick shell} does, but on the calling thread, so that its scope holds. */
class Snippets {
    private static final List<String> IMPORTS = [
        'java.io', 'java.nio.file', 'java.util', 'java.util.function', 'java.util.stream', 'org.polymagick', 'org.polymagick.value']

    @InheritConstructors
    static class Failure extends Exception {
    }

    static void evaluate(String text) {
        def direct = [name: { 'direct' }, generate: { environment, parameters -> new DirectExecutionControl() }] as ExecutionControlProvider
        JShell.builder().executionEngine(direct, [:]).build().withCloseable { shell ->
            def rest = IMPORTS.collect { "import ${it}.*;\n" }.join() + text
            while (!rest.blank) {
                def next = shell.sourceCodeAnalysis().analyzeCompletion(rest)
                evaluateOne(shell, next.source() ?: rest)
                rest = next.source() ? next.remaining() : ''
            }
        }
    }

    private static void evaluateOne(JShell shell, String source) {
        def event = shell.eval(source).find { it.exception() || it.status() != Snippet.Status.VALID && !it.causeSnippet() }
        if (event) {
            throw new Failure("${source.strip()}: ${event.exception() ?: shell.diagnostics(event.snippet()).toList()*.getMessage(Locale.ROOT)}")
        }
    }
}
