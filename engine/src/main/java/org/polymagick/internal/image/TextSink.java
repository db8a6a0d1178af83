package org.polymagick.internal.image;

/** Where an operator's report goes, so that the operator need not know of files. */
@FunctionalInterface
public interface TextSink {
    /** The process's standard output. */
    TextSink STANDARD_OUTPUT = text -> {
        System.out.print(text);
        System.out.flush();
    };

    /** Takes the whole report. A file holds only this afterwards; a stream is flushed and left open. */
    void write(String text);
}
