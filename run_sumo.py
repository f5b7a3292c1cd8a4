"""Run sumo-slowfast from a clone: `python run_sumo.py --net barcelona`."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent / "plugin"))

from sumo_slowfast.cli import main

if __name__ == "__main__":
    sys.exit(main())
