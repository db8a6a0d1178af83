/** What Groovy loads by name to install the binding. No program uses it. */
package org.polymagick.groovy.internal;
