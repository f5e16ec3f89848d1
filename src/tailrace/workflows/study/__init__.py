"""Batches of cases: their plan, their records, the two executors, and the table of results."""
