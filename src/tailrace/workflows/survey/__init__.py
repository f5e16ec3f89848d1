"""`survey`: head, flow and rain from field readings."""
