"""Parts as STEP, STL, 3MF and DXF files, and how well they will print."""
