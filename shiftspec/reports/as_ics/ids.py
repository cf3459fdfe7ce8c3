"""The ids by which a calendar program knows a new event for a later version of an old one."""

import json
import os
import re
import uuid
from typing import NamedTuple

from shiftspec.compiler.model import Problem

# Changing this, or what goes into an id, would double every event in people's calendars.
_NAMESPACE = uuid.UUID("6f1f0c0e-5a0b-4f43-9d55-1c7b6f3e2a84")
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]+")


class Slot(NamedTuple):
    """What an event stands for. It leaves out the shift, so that a changed one replaces the old."""

    person: str
    day: int
    part: int  # of the day's duty


def uid(workplace: str, slot: Slot, problem: Problem) -> str:
    key = [workplace, slot.person, problem.calendar.label(slot.day), slot.part]
    return str(uuid.uuid5(_NAMESPACE, json.dumps(key)))


def source_of(problem: Problem) -> str:
    """Stands for the place of the instance's file, without giving it away."""
    path = os.path.normcase(os.path.realpath(problem.file))
    return str(uuid.uuid5(_NAMESPACE, json.dumps(path)))


def one_line(text: str) -> str:
    return _CONTROLS.sub(" ", text).strip()
