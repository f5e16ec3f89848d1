"""Readings from a test rig: their table, their reduction, and their agreement with CFD."""
