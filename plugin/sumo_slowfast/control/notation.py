"""The form `name:setting=value,name` in which users ask for controllers."""

import re
from collections.abc import Mapping
from pathlib import PurePath
from typing import NamedTuple

from sumo_slowfast.errors import InputError

ENTRY_KEYS = ("label", "net", "plan")
"""What any entry of a comparison takes beside its controller's settings."""
_FOR_FILES = {
    ".py": "name a class in it as module.Class, such as mine.LongestQueue for mine.py",
    ".xml": "give a stored plan as fixed:plan=FILE",
}
_QUOTED = rf'\b(?:{"|".join(ENTRY_KEYS)})\s*=\s*"[^"]*"'
_UP_TO_A_DRIVE = re.compile(r"[^=]*=\s*(\\\\[?.]\\)?[A-Za-z]")


class Notation(NamedTuple):
    """One controller as it was typed, with its name and the text of each setting."""

    text: str
    name: str
    settings: dict[str, str]

    @classmethod
    def parse(cls, text: str) -> "Notation":
        """Split the text. Whether the name and the settings exist is for the catalogue to check."""
        name, *parts = _split(text, ":")
        if advice := _FOR_FILES.get(PurePath(name.strip()).suffix):
            raise InputError(f"{name.strip()!r} is a file, and no controller; {advice}")
        assignments: list[str] = []
        for part in parts:
            if assignments and _continues(assignments[-1], part):
                assignments[-1] += f":{part}"
            else:
                assignments.append(part)
        settings: dict[str, str] = {}
        for assignment in assignments:
            key, equals, value = (part.strip() for part in assignment.partition("="))
            if not equals:
                raise InputError(f"write {key!r} in {text!r} as setting=value")
            if key in settings:
                raise InputError(f"{key} is set twice in {text!r}")
            settings[key] = value
        return cls(text, name.strip(), settings)

    def adding(self, more: Mapping[str, str]) -> "Notation":
        """Append settings to the text as it was typed. They override any of the same key."""
        text = self.text + "".join(f":{key}={value}" for key, value in more.items())
        return Notation(text, self.name, {**self.settings, **more})

    def with_only(self, settings: Mapping[str, str]) -> "Notation":
        """Return the same controller with these settings in place of its own."""
        return Notation(self.name, self.name, {}).adding(settings)

    @property
    def listable(self) -> str:
        """The text, with labels and paths quoted if a comma would split it in a list."""
        if len(split_list(self.text)) == 1:
            return self.text
        quoted = {k: f'"{unquoted(it)}"' for k, it in self.settings.items() if k in ENTRY_KEYS}
        return self.with_only(self.settings | quoted).text


def name_in(text: str) -> str:
    """Return the controller's name alone. This accepts any text, also the name of an instance."""
    return text.partition(":")[0].strip()


def split_list(text: str) -> list[str]:
    """Split a list at its commas. A label or a path in double quotes may hold one."""
    return [part.strip() for part in _split(text, ",")]


def unquoted(value: str) -> str:
    """Remove the double quotes around a label or a path."""
    return value[1:-1] if re.fullmatch('"[^"]*"', value) else value


def _split(text: str, separator: str) -> list[str]:
    return re.findall(f"(?:^|{separator})((?:{_QUOTED}|[^{separator}])*)", text)


def _continues(assignment: str, part: str) -> bool:
    """Whether the colon between the two belongs to a Windows path or to a label."""
    if _UP_TO_A_DRIVE.fullmatch(assignment) and part.startswith(("\\", "/")):
        return True
    return assignment.partition("=")[0].strip() == "label" and "=" not in part
