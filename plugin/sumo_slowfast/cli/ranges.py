"""Numbers on the command line, checked against their range as they are read."""

import argparse
from collections.abc import Callable


def number_within(lowest: float, highest: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        try:
            if lowest <= float(text) <= highest:
                return float(text)
        except ValueError:
            pass
        raise argparse.ArgumentTypeError(f"{text!r} is not a number from {lowest:g} to {highest:g}")

    return parse


def numbers_within(lowest: float, highest: float, at_most: int) -> Callable[[str], list[float]]:
    """A parser of up to `at_most` numbers between commas."""

    def parse(text: str) -> list[float]:
        parts = text.split(",")
        if len(parts) > at_most:
            raise argparse.ArgumentTypeError(f"the limit is {at_most} numbers, not {len(parts)}")
        return [number_within(lowest, highest)(part) for part in parts]

    return parse
