package dev.castwright.geometry.part;

import dev.castwright.geometry.mesh.TriangleMesh;

/** One connected body of a part, with its voids. Numbers count from 1 in the order of the file. */
public record Solid(int number, String name, TriangleMesh mesh) {}
