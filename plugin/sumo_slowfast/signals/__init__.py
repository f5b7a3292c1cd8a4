"""A light as data, the sequencer that keeps it safe, and the audit that checks it."""
