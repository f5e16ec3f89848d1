"""Users' text files and tables, as people save them, and the units in them."""
