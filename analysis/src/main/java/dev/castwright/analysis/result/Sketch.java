package dev.castwright.analysis.result;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A labelled outline on the part, with an arrow that arrives at a point along a unit direction. With no outline, it is just a point. */
public record Sketch(String label, List<Vector3D> outline, Vector3D point, Vector3D direction) implements Layer {}
