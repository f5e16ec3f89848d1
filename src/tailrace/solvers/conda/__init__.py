"""Installs programs from conda-forge into Tailrace's cache, with no root and no conda."""
