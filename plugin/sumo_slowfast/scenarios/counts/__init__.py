"""Read turning counts: `cells`, `headings` and `times`, `records`, `choice`, and last `periods`."""
