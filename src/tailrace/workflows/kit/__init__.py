"""`build`: the parts, their files, the bill of materials and the order of assembly."""
