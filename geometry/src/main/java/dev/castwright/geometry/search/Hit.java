package dev.castwright.geometry.search;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A point on a mesh, with its triangle and its distance from where the search began. */
public record Hit(Vector3D point, int triangle, double distance) {}
