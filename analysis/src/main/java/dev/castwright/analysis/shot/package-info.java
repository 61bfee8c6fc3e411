/** The size of the shot, and the machine that it needs. */
@NullMarked
package dev.castwright.analysis.shot;

import org.jspecify.annotations.NullMarked;
