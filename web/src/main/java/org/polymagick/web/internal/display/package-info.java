/**
 * The engine's viewer: a Studio whose page turns slides and plays animations, with the modules in the page's folder {@code
 * display}. May use the Studio and the engine.
 */
package org.polymagick.web.internal.display;
