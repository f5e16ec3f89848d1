"""Dimensions to CadQuery solids in millimetres, and those to checked STEP and STL."""
