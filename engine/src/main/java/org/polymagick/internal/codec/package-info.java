/**
 * How a format is declared. The codecs are in the subpackages, one for each format. They may use kernels, images and the
 * pipeline, and never see an operator or a file name.
 */
package org.polymagick.internal.codec;
