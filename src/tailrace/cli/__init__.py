"""Arguments, progress and tables. No physics."""
