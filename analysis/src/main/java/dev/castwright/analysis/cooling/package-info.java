/** The die's temperature in steady cycling, and its cooling lines. Places are in the die's axes. Units are millimetres, seconds, watts and degrees Celsius. */
@NullMarked
package dev.castwright.analysis.cooling;

import org.jspecify.annotations.NullMarked;
