package dev.castwright.analysis.result;

/**
 * The voxels of a field that are past a threshold, drawn as an opaque body within the part's skin.
 *
 * <p>A kind that is at fault in excess is a smooth body, bounded by a level of its field. The other kinds are sheets
 * of single voxels. The threshold starts at the limit, and the viewer may move it over the field's scale.
 */
public record Core(FindingKind kind, VoxelField field, double limit) implements Layer {}
