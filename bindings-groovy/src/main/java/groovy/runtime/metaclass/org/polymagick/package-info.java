/** Groovy finds a class's metaclass by this package's name, so having the jar on the class path is all the set-up. */
package groovy.runtime.metaclass.org.polymagick;
