"""Wheels of plates between two discs."""
