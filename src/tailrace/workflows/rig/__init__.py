"""`reduce`, `compare` and `validate`: measurements, and CFD set against them."""
