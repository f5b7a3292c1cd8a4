"""Reading turning counts from the sheets that engineers have."""
