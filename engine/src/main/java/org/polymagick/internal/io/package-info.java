/**
 * Files and streams: the syntax of names, finding a file's format, and writing without harm. May use the catalogue and
 * all below it.
 */
package org.polymagick.internal.io;
