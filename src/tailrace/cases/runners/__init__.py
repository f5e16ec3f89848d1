"""The rotating case of each runner type."""
