/**
 * PDF. PDFBox parses and draws it. It is written here, because PDFBox holds every page's samples until it saves, while
 * pages of pictures need only a few dictionaries around streams that can go straight out.
 */
package org.polymagick.internal.codec.pdf;
