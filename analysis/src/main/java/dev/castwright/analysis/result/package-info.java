/** The terms in which every result describes itself. Viewers and writers know these, and no analysis. */
@NullMarked
package dev.castwright.analysis.result;

import org.jspecify.annotations.NullMarked;
