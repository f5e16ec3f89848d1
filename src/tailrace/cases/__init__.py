"""Geometry and an operating point to the files of an OpenFOAM case."""
