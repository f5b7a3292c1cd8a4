"""Signals along streets: the `model`, read from `utdf` by `reading`, and made into `files`."""
