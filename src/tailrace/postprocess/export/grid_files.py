"""Writes cells and their values as VTU or XDMF, through meshio."""

from collections.abc import Mapping
from pathlib import Path
from xml.sax.saxutils import escape

import meshio

from tailrace.postprocess.export.cells import Grid
from tailrace.postprocess.foam.foam_files import Array

_TURNED_WEDGE = [0, 2, 1, 3, 5, 4]
_FULL_TENSOR = [0, 1, 2, 1, 3, 4, 2, 4, 5]


def write_vtu(path: Path, grid: Grid, fields: Mapping[str, Array]) -> None:
    """Writes a compressed binary VTU file. `fields` have a row for each of OpenFOAM's cells."""
    # meshio writes names into the XML as they are, and in the locale's encoding.
    safe = {
        escape(name, {'"': "&quot;"}).encode("ascii", "xmlcharrefreplace").decode(): values
        for name, values in fields.items()
    }
    meshio.vtu.write(path, _meshio_mesh(grid, safe, turn_wedges=False), header_type="UInt64")


def write_xdmf(path: Path, grid: Grid, fields: Mapping[str, Array]) -> None:
    """Writes an XDMF file, and its numbers in an .h5 beside it, which it names with no folder."""
    # meshio turns wedges over into VTK's order for VTU, but not for XDMF.
    writer = meshio.xdmf.main.XdmfWriter(path, _meshio_mesh(grid, fields, turn_wedges=True))
    writer.h5_file.close()  # meshio leaves it open, and Windows cannot rename an open file


def _meshio_mesh(grid: Grid, fields: Mapping[str, Array], turn_wedges: bool) -> meshio.Mesh:
    cells = [
        (b.shape, b.corners[:, _TURNED_WEDGE] if turn_wedges and b.shape == "wedge" else b.corners)
        for b in grid.blocks
    ]
    # OpenFOAM and VTK order a symmetric tensor's six parts differently. All nine leave no doubt.
    full = {name: v[:, _FULL_TENSOR] if v.shape[1:] == (6,) else v for name, v in fields.items()}
    data = {name: [values[block.cells] for block in grid.blocks] for name, values in full.items()}
    numbering = {
        "cell_id": [block.cells for block in grid.blocks],
        "cell_volume": [block.volumes for block in grid.blocks],
    }
    return meshio.Mesh(grid.points, cells, cell_data=data | numbering)
