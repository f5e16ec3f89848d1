"""The result of `export`."""

from typing import Literal

from pydantic import Field

from tailrace.results.base import Figures, Result

Table = Literal["wall", "jet"]
Frame = Literal["ground", "runner"]
Part = Literal["whole", "half", "wedge", "slice"]


class ExportedField(Figures):
    """An array of a VTU or XDMF file, or a column of a CSV file."""

    name: str = Field(description="Its name in the file.")
    unit: str = Field(description="Its SI unit. Empty for a ratio, a number or a name.")
    components: int = Field(
        default=1, description="1 for a scalar, 3 for a vector, 9 for a tensor."
    )


class WallLoad(Figures):
    """The sum of one wall's rows: pressure alone, at one time, on the part in the case."""

    name: str = Field(description="The wall's patch.")
    faces: int = Field(description="Its rows in the file.")
    area_m2: float = Field(description="Its area, wet or dry.")
    force_n: list[float] = Field(description="The force on it along the frame's x, y and z.")
    torque_nm: float = Field(description="That force's moment about the z axis.")


class Export(Result):
    """The result of `export`: what was written, and what its numbers are for."""

    kind: Literal["export"] = Field(default="export", description="Which result this is.")
    case_dir: str = Field(description="The case that was read, as it was given.")
    files: list[str] = Field(
        description="The file that was written, as it was given, and then an XDMF file's .h5."
    )
    format: Literal["vtu", "xdmf", "csv"] = Field(description="The file's format.")
    content: Literal["fields", "wall", "jet"] = Field(
        description="The fields in every cell, the walls' pressure, or the jet's profile."
    )
    time_s: float = Field(description="The time that the values are for.")
    times_s: list[float] = Field(description="Every time that the case holds.")
    cells: int = Field(description="Cells in the case's mesh.")
    count: int = Field(
        description="Rows or cells in the file. It exceeds `cells` where polyhedra were split."
    )
    fields: list[ExportedField] = Field(description="The file's arrays or columns.")
    frame: Frame = Field(
        description="Whose axes the positions and vectors are along. Velocity is over the ground "
        "in both."
    )
    speed_rpm: float | None = Field(
        description="The runner's speed about +z. Null if nothing turns, or not steadily about +z."
    )
    turned_deg: float | None = Field(
        description="How far the runner has turned since time 0. Null where `speed_rpm` is."
    )
    part: Part = Field(
        description="How symmetry cuts the mesh: not at all, in half at each symmetry plane, "
        "to a wedge about the axis, or to a plane slice."
    )
    copies: float | None = Field(
        description="How many such parts make the whole. Null for a slice: divide the runner's "
        "width by `thickness_m`."
    )
    thickness_m: float | None = Field(description="A slice's thickness. Null for any other part.")
    volume_m3: float = Field(description="Volume of the case's cells.")
    water_volume_m3: float = Field(description="Volume of the water in them.")
    walls: list[WallLoad] = Field(description="The walls in a table of pressure; else empty.")
    note: str = Field(description="The frame and the part, in words.")
