"""One junction made from turning counts: its layout, its fixed plans and its files."""
