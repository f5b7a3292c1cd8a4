"""The sequencer, which turns a controller's wishes into safe signal states."""
