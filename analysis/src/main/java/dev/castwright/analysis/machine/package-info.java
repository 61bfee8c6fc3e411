/** What a shot asks of a die-casting machine, and the machine that can give it. */
@NullMarked
package dev.castwright.analysis.machine;

import org.jspecify.annotations.NullMarked;
