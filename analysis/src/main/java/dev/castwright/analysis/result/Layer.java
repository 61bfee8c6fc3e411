package dev.castwright.analysis.result;

/** Something of a result that can be drawn. */
public sealed interface Layer
        permits SurfaceField,
                VoxelField,
                Isovolume,
                Histogram,
                CropBox,
                Sketch,
                Scene,
                EdgeGraph,
                Table,
                Chart,
                PartingCurves,
                Frames,
                PlanDrawing {}
