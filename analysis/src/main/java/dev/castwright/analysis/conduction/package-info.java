/** Heat flowing through a network of cells, with latent heat. It knows nothing of dies. Units are millimetres, seconds, joules and degrees Celsius. */
@NullMarked
package dev.castwright.analysis.conduction;

import org.jspecify.annotations.NullMarked;
