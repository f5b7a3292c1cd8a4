"""The terminal table and the HTML report, drawn from saved results."""
