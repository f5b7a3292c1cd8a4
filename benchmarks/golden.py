"""Record all that the product prints and writes, to show that a change leaves it as it was.

    python benchmarks/golden.py before                  # on the old code
    python benchmarks/golden.py after --against before  # on the new code

It uses only the documented interface, so it also records an earlier release. What differs from one
call to the next (dates, CPU times, folders, hashes of the source) is blanked out.
"""

import argparse
import filecmp
import hashlib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

_ONCE = "--seeds 1 --jobs 1 --no-report --out out"
_CONTROLLERS = (
    "fixed,actuated,delay-based,max-pressure,self-control,one-phase,two-phase,stop-price,queue,"
    "hybrid,clear-then-extend,horizon,one-phase:textbook=true,two-phase:textbook=true"
)
_SENSING = (
    "fixed,horizon:priority=transit,horizon:sensing=occupancy,horizon:sensing=loops:miss_rate=0.1,"
    "horizon:sensing=connected,two-phase:sensing=occupancy,stop-price:sensing=loops"
)
_REFUSED = ("mesosim", "no_lights")
_NOTHING_TO_CONTROL = (*_REFUSED, "two_lane_meter")
_ATTACH = """
import libsumo, sumo_slowfast
for controller in ("two-phase:sensing=loops", "horizon"):
    libsumo.start(["sumo", "-c", "data/awkward/ped_crossings/scenario.sumocfg", "--no-step-log"])
    lights = sumo_slowfast.attach(libsumo, controller, min_green_s=7)
    while libsumo.simulation.getTime() < 200:
        libsumo.simulationStep()
        lights.step()
    lights.release()
    print([tuple(each) for each in lights.decisions], libsumo.simulation.getTime())
    libsumo.close()
"""
_EPISODES = """
from sumo_slowfast.env import SignalEnv
for observation, reward in (("lanes", "delay"), ("stages", "queue"), ("sumo-rl", "pressure")):
    asked = dict(observation=observation, reward=reward, scored=reward == "delay")
    with SignalEnv("crossing", sumo_args="--end 120", **asked) as env:
        env.reset(seed=1)
        for step in range(24):
            seen, gained, *_, info = env.step(step // 4 % 2)
            print(seen.tolist(), gained)
        print(info.get("delay_s"))
"""
_UNSTABLE = [
    (r"(-seed\d+)-[0-9a-f]{12}", r"\1"),
    (r'"versions": \{.*?\}', '"versions": {}'),
    (r"<!-- generated on .*?-->", ""),
    (r'"statistics.xml": \d+', '"statistics.xml": 0'),
    (r'(<step [^>]*) duration="\d+"', r"\1"),
    (r'"identity": "\w+"', '"identity": ""'),
    (r"\(source \w+\)", "(source)"),
    (r"(?m)^Traceback .*?^(?=\w)", ""),
    (r"<performance .*?/>", ""),
    (r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d[\d:.+Z]*", "DATE"),
]
_LOGS = ("sumo.log", "own-run.log", ".sumo-slowfast-written.json", ".sumo-slowfast.lock")


def cases() -> dict[str, list[str]]:
    """Each case's commands. One with a line break is Python."""
    data = ROOT / "tests" / "data"
    streets = {
        group: [
            shlex.quote(f"data/{group}/{path.parent.name}")
            for path in sorted((data / group).glob("*/scenario.sumocfg"))
            if path.parent.name not in _NOTHING_TO_CONTROL
        ]
        for group in ("awkward", "junctions")
    }
    lanes = "--lanes NS=L+TR,EW=L+T+TR --pocket-m 60"
    return {
        "controllers": [
            f"--net arterial --controller {_CONTROLLERS} {_ONCE} -- --end 400",
            "--net barcelona --seeds 1 --jobs 1 --no-report --out grid -- --end 360",
        ],
        "sensing": [
            f"--net barcelona-transit --controller {_SENSING} {_ONCE} -- --end 150",
            "--net crossing --controller fixed,horizon:sensing=installed --seeds 1 --no-report"
            " --out installed -- --end 200",
        ],
        **{
            group: [
                f"--net {' --net '.join(nets)} --controller fixed,actuated,horizon {_ONCE}",
            ]
            for group, nets in streets.items()
        },
        "inspect": [f"inspect --net {net}" for nets in streets.values() for net in nets],
        "report": [
            "--net data/counts/AM.sumocfg --net data/counts/PM.sumocfg --seeds 2 --jobs 1 --out out"
            " --controller 'existing,fixed:plan=data/counts/proposed.add.xml:label=New,two-phase'"
            " -- --end 300",
            "--net arterial --controller fixed,max-pressure --sweep hold_s=5,20 --scale 1,1.5"
            " --seeds 1 --jobs 1 --out sweep -- --end 200",
            "report data/release/study",
        ],
        "build": [
            f"build data/counts/counts.csv {lanes} --out junction",
            f"build data/counts/counts.csv {lanes} --stages EWL=15,EWTR=45,NS=32 --out given",
            "grid --size 3x2 --transit --out grid",
        ],
        "tune": [
            "tune --net arterial --budget 4 --out arterial/plan.add.xml -- --end 600",
            "tune --net data/counts/AM.sumocfg --budget 2 --out am/plan.add.xml -- --end 400",
        ],
        "paper": ["paper --k 2 --out figures", "junction --flow-vph 900,400"],
        "python": [_ATTACH, _EPISODES],
        "refusals": [
            *(
                f"--net data/bad/{it.name} {_ONCE}/{it.name}"
                for it in sorted((data / "bad").iterdir())
            ),
            *(f"--net data/awkward/{name} {_ONCE}" for name in _REFUSED),
            "--net crossing --controller horizon:range_m=5",
            "--net crossing --controller horizon:unknown=1,fixed",
        ],
    }


def record(commands: list[str], source: Path, out: Path) -> None:
    """Run the commands in an empty folder, and keep the stable part of what they leave."""
    shutil.rmtree(out, ignore_errors=True)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        shutil.copytree(ROOT / "tests" / "data", folder / "data")
        given = {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}
        environment = os.environ | {
            "PYTHONPATH": str(source / "plugin"),
            "SUMO_SLOWFAST_CACHE": str(folder / "cache"),
            "COLUMNS": "100",
        }
        printed = []
        for command in commands:
            program = source / "run_sumo.py"
            words = ["-c", command] if "\n" in command else [program, *shlex.split(command)]
            done = subprocess.run(
                [sys.executable, *words], cwd=folder, env=environment, capture_output=True
            )
            errors = done.stderr if done.returncode else b""
            printed += [f"$ {command}: {done.returncode}\n".encode(), done.stdout, errors]
        (folder / "printed.txt").write_bytes(b"".join(printed))
        for path in folder.rglob("*"):
            if path.is_file() and path.name not in _LOGS and given.get(path) != path.read_bytes():
                kept = out / _stable(path.relative_to(folder).as_posix())
                kept.parent.mkdir(parents=True, exist_ok=True)
                kept.write_text(_content(path, folder, source), encoding="utf-8")


def _content(path: Path, folder: Path, source: Path) -> str:
    if path.suffix == ".pdf":
        return ""  # It holds its date, and the PNG beside it shows the same.
    if path.suffix == ".png":
        return hashlib.sha256(path.read_bytes()).hexdigest()
    text = path.read_bytes().decode(errors="backslashreplace")
    return _stable(text.replace(str(folder), "HERE").replace(str(source), "SOURCE"))


def _stable(text: str) -> str:
    for pattern, replacement in _UNSTABLE:
        text = re.sub(pattern, replacement, text, flags=re.DOTALL)
    return text


def differences(one: Path, other: Path) -> list[Path]:
    """The files that only one of the folders has, or that differ between them."""
    names = {it.relative_to(top) for top in (one, other) for it in top.rglob("*") if it.is_file()}
    _, changed, missing = filecmp.cmpfiles(one, other, names, shallow=False)
    return sorted([*changed, *missing])


def main() -> int:
    known = cases()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path)
    parser.add_argument("--case", action="append", choices=known, help="default: all")
    parser.add_argument("--against", type=Path, help="an earlier record")
    parser.add_argument("--source", type=Path, default=ROOT, help="the clone to record")
    parser.add_argument("--jobs", type=int, default=1)
    args = parser.parse_args()
    chosen, source = args.case or list(known), args.source.resolve()
    with ThreadPoolExecutor(args.jobs) as pool:
        list(pool.map(lambda name: record(known[name], source, args.out / name), chosen))
    if not args.against:
        return 0
    changed = [
        name / path
        for name in map(Path, chosen)
        for path in differences(args.against / name, args.out / name)
    ]
    print(*changed, f"{len(changed)} files differ", sep="\n")
    return bool(changed)


if __name__ == "__main__":
    sys.exit(main())
