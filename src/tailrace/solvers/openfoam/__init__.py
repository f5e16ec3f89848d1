"""Finds, tests, installs and runs OpenFOAM."""
