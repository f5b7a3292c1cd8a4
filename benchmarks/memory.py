"""The peak memory of the command and of its largest run, in a small study and in a large one."""

import argparse
import subprocess
import sys
import tempfile

from usage import UNITS_PER_MB

# The command runs in the probe's own process, so that the system keeps its peak apart from those
# of the runs, which are its children.
PROBE = """
import resource, sys
from sumo_slowfast.cli import main
status = main(sys.argv[1:])
for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN):
    print(resource.getrusage(who).ru_maxrss)
sys.exit(status)
"""


def peaks_mb(net: str, runs: int) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as out:
        study = ["--net", net, "--controller", "fixed,two-phase", "--seeds", str(runs // 2)]
        command = [sys.executable, "-c", PROBE, *study, "--out", out]
        printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    own, largest_run = printed.split()[-2:]
    return int(own) / UNITS_PER_MB, int(largest_run) / UNITS_PER_MB


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--net", default="crossing")
    parser.add_argument("--runs", type=int, nargs=2, default=[20, 200], metavar=("FEW", "MANY"))
    args = parser.parse_args()
    peaks = [peaks_mb(args.net, runs) for runs in args.runs]
    for runs, (own_mb, run_mb) in zip(args.runs, peaks, strict=True):
        print(f"{runs:>5} runs: the command {own_mb:.0f} MB, its largest run {run_mb:.0f} MB")
    print(f"the command grew {peaks[1][0] / peaks[0][0]:.2f} times")


if __name__ == "__main__":
    main()
