/** Reads parts from STEP, STL, OBJ and 3MF files. {@link dev.castwright.geometry.file.PartFile} is the way in. */
@NullMarked
package dev.castwright.geometry.file;

import org.jspecify.annotations.NullMarked;
