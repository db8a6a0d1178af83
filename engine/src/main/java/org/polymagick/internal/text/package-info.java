/** Names and texts as users write them: spelling, protection from syntax, encodings, numbers. Uses only the JDK. */
package org.polymagick.internal.text;
