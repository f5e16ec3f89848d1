"""Meshes that Tailrace lays out itself, for blockMesh or with gmsh."""
