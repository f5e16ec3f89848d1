"""The solids of each runner type."""
