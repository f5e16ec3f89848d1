"""A solved case, in the forms that other programs read."""
