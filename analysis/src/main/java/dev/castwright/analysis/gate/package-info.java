/** Gates: where metal enters the cavity. */
@NullMarked
package dev.castwright.analysis.gate;

import org.jspecify.annotations.NullMarked;
