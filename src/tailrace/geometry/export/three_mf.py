"""One 3MF file that holds each part once, and a build item for each copy to print."""

import io
import math
import zipfile
from collections.abc import Sequence
from xml.etree import ElementTree

import numpy as np

from tailrace.geometry.core.triangles import Triangles, indexed_mesh

_MODEL = "3D/3dmodel.model"
_CORE = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_MODEL_RELATION = "http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"
_TYPES = {
    "rels": "application/vnd.openxmlformats-package.relationships+xml",
    "model": "application/vnd.ms-package.3dmanufacturing-3dmodel+xml",
}
_SPACING = 5.0  # mm


def three_mf(parts: Sequence[tuple[str, Triangles, int]]) -> bytes:
    """Returns a 3MF file of parts, each a name, a surface and a quantity, laid out in rows."""
    add = ElementTree.SubElement
    model = ElementTree.Element("model", unit="millimeter", xmlns=_CORE)
    resources, build = add(model, "resources"), add(model, "build")
    boxes = [np.ptp(surface.reshape(-1, 3), axis=0)[:2] + _SPACING for _, surface, _ in parts]
    side = math.sqrt(sum(box.prod() * part[2] for box, part in zip(boxes, parts, strict=True)))
    x = y = row = 0.0
    for number, ((name, surface, quantity), box) in enumerate(zip(parts, boxes, strict=True), 1):
        mesh = add(add(resources, "object", id=str(number), name=name, type="model"), "mesh")
        (points, corners), vertices = indexed_mesh(surface), add(mesh, "vertices")
        for point in points:
            add(vertices, "vertex", dict(zip("xyz", map(str, point), strict=True)))
        triangles = add(mesh, "triangles")
        for triangle in corners.tolist():
            add(triangles, "triangle", {f"v{n}": str(v) for n, v in enumerate(triangle, 1)})
        for _ in range(quantity):
            if x and x + box[0] > 1.3 * side:
                x, y, row = 0.0, y + row, 0.0
            shift = np.array([x, y]) - points.min(axis=0)[:2]
            transform = f"1 0 0 0 1 0 0 0 1 {shift[0]:.3f} {shift[1]:.3f} 0"
            add(build, "item", objectid=str(number), transform=transform)
            x, row = x + box[0], max(row, box[1])

    types = ElementTree.Element("Types", xmlns=f"{_PACKAGE}/content-types")
    for extension, kind in _TYPES.items():
        add(types, "Default", Extension=extension, ContentType=kind)
    relations = ElementTree.Element("Relationships", xmlns=f"{_PACKAGE}/relationships")
    add(relations, "Relationship", Target=f"/{_MODEL}", Id="model", Type=_MODEL_RELATION)
    entries, stream = (
        {"[Content_Types].xml": types, "_rels/.rels": relations, _MODEL: model},
        io.BytesIO(),
    )
    with zipfile.ZipFile(stream, "w") as archive:
        for path, root in entries.items():
            text = ElementTree.tostring(root, "utf-8", xml_declaration=True)
            archive.writestr(zipfile.ZipInfo(path), text, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
