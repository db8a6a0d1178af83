/** Pictures of text: {@code label:}, {@code caption:} and {@code text:}. It uses the text kernel. */
package org.polymagick.internal.codec.text;
