"""Controllers: a snapshot in, the wanted stage and the reason out."""
