package dev.castwright.analysis.result;

/** Something of a result that can be drawn. */
public sealed interface Layer
        permits SurfaceField, VoxelField, Core, Histogram, CropBox, Sketch, Scene, Network, Table, Chart {}
