/**
 * Shows images in a viewer that another jar provides, keeps them up to date with their files, and lets other processes add
 * to them. May use files and all below them.
 */
package org.polymagick.internal.view;
