"""Read turning counts: `cells`, then `headings`, then `records`, and last `periods`."""
