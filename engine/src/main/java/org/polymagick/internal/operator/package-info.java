/**
 * How an operator is declared. The operators themselves are in the subpackages, one for each family. They may use
 * kernels, images and the pipeline, and never see a file name, a format or a script's value.
 */
package org.polymagick.internal.operator;
