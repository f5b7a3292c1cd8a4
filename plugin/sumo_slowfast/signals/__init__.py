"""Traffic lights, in layers: `model`, then `sequencing`, then `reading` and `writing`."""
