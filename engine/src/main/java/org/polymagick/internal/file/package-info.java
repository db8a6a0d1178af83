/** Writes any file whole or not at all, and says why a file failed. May use the running call and its policy. */
package org.polymagick.internal.file;
