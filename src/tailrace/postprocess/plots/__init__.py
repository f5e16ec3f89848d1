"""Plots of results, and pictures of parts and of the water."""
