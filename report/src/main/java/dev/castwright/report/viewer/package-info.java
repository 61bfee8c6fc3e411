/** The 3D view that a web page carries within itself. */
@NullMarked
package dev.castwright.report.viewer;

import org.jspecify.annotations.NullMarked;
