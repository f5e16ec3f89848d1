"""Buckets and cups, and the stems and hub that carry them."""
