/**
 * A client for the dozen requests of the X Window System Protocol, version 11, that a screenshot takes. AWT cannot do the
 * job: a headless JDK has no X support, and a full one knows a single display for the life of the process and no other
 * program's windows. The bindings to Xlib need native libraries.
 */
package org.polymagick.internal.screen.x11;
