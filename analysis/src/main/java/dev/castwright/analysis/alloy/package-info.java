/** Alloy profiles: the limits that rules and analyses hold a casting to. */
@NullMarked
package dev.castwright.analysis.alloy;

import org.jspecify.annotations.NullMarked;
