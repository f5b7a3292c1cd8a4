"""How much faster two Dask workers finish a study than one, on this machine's loopback."""

import argparse
import tempfile
import time
from pathlib import Path

from distributed import LocalCluster

from sumo_slowfast.study.compare import compare


def timed(workers: int, net: str, seeds: int) -> tuple[float, list[float]]:
    """The wall time of a study on workers that are already up, and its delays."""
    with (
        tempfile.TemporaryDirectory() as scratch,
        LocalCluster(
            n_workers=workers,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            local_directory=scratch,
        ) as cluster,
    ):
        began = time.perf_counter()
        runs = compare(
            net,
            "two-phase",
            seeds=seeds,
            out=Path(scratch, "out"),
            scheduler=cluster.scheduler_address,
        )
        return time.perf_counter() - began, [run["delay_s"] for run in runs]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--net", default="barcelona")
    parser.add_argument("--seeds", type=int, default=8)
    args = parser.parse_args()
    (one_s, one), (two_s, two) = (timed(workers, args.net, args.seeds) for workers in (1, 2))
    if one != two or len(one) != args.seeds:
        raise SystemExit(f"the results are not the same {args.seeds} runs: {one} and {two}")
    print(f"{args.seeds} runs: one worker {one_s:.1f} s, two {two_s:.1f} s")
    print(f"two workers are {one_s / two_s:.2f} times as fast")


if __name__ == "__main__":
    main()
