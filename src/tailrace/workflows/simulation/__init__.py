"""`simulate` and `run`: solving a plant's cases, and correcting it from them."""
