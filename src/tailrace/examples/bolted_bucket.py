"""Gives a Pelton bucket a tab with two bolt holes, to fit a disc that you have already.

Run it as `python bolted_bucket.py`. It writes bucket.step and bucket.stl in the current folder.
"""

import cadquery as cq

import tailrace

WIDTH, LENGTH, DEPTH, WALL = 40, 36, 11, 2  # mm; the first three are inside
TAB_LENGTH, TAB_THICKNESS, RIB_LENGTH, HOLE = 28, 8, 16, 4.4


def bolted_bucket() -> cq.Shape:
    """The bucket with its tab. Its rim is the plane x = 0, and the shaft lies towards +y."""
    bucket = tailrace.pelton_bucket(WIDTH, length=LENGTH, depth=DEPTH, wall_thickness=WALL, tilt=0)

    root = bucket.BoundingBox().ymax
    plane = cq.Workplane(origin=(0, root - RIB_LENGTH, 0))
    tab = plane.box(DEPTH, RIB_LENGTH + TAB_LENGTH, TAB_THICKNESS, centered=(False, False, True))
    holes = cq.Workplane().pushPoints([(DEPTH / 2, root + 8), (DEPTH / 2, root + 20)])
    tab = tab.cut(holes.circle(HOLE / 2).extrude(TAB_THICKNESS, both=True))

    # The tab runs up the bucket's back as a rib. What would stand inside the bowls is left out.
    pieces = tab.findSolid().cut(bucket).Solids()
    outside = max(pieces, key=lambda piece: piece.BoundingBox().ymax)
    return bucket.fuse(outside).clean()


if __name__ == "__main__":
    part = bolted_bucket()
    cq.exporters.export(part, "bucket.step")
    cq.exporters.export(part, "bucket.stl", tolerance=0.02)
