"""The error that means "the input is wrong", as opposed to "the program is"."""

from collections.abc import Iterable


class InputError(ValueError):
    """Bad input. The message is one line that names the cause; the command exits with status 2."""


def require_within(name: str, value: float, least: float, most: float) -> None:
    """Refuse a command's option, such as `--seeds`, that is out of range."""
    if isinstance(value, Iterable):
        raise InputError(f"{name} takes one number, not {value!r}")
    if not least <= value <= most:
        raise InputError(f"{name} {value} is out of range; the limits are {least} and {most}")


def require_between(name: str, value: float, least: float, most: float) -> None:
    """Refuse a `name=value` setting that is out of range, or not a number at all."""
    if not least <= value <= most:
        raise InputError(f"{name}={value:g} is out of range; choose from {least:g} to {most:g}")
