/**
 * Formats that optional outside programs read and write, and the user's table of more. Pictures travel as PNG through a
 * private temporary folder, so this layer may touch files and use codecs. Only {@code Workspace} starts a process.
 */
package org.polymagick.internal.delegate;
