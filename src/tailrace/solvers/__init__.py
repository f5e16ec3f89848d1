"""Runs other programs and the particle model, with the files and progress of long work."""
