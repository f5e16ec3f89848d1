"""A design worked through in the water's order, from the source to the load."""
