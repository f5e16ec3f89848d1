"""Reads OpenFOAM's meshes, fields and force files."""
