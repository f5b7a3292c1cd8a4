"""Tables, figures and pages for readers, drawn from saved results."""
