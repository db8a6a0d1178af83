package org.polymagick.batch;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which files a batch reads and writes.
 *
 * @param inputs files, folders and patterns
 * @param listed more files and folders, which are never patterns
 * @param base the folder below which each input's path is kept in the output; if null, the folder that it was found from
 * @param output the output folder
 * @param force whether to do the files that are up to date too
 */
public record Request(
        List<String> inputs, List<String> listed, @Nullable String base, String output, Naming naming, boolean force)
        implements Serializable {}
