"""The conflict monitor: SUMO's files in, violations out.

Like the monitor in a street cabinet, it shares nothing with what it watches. It reads the network
and the programs for itself, derives its own rules, and holds SUMO's record against them.
"""

from sumo_slowfast.audit.limits import Bounds, UserLimits
from sumo_slowfast.audit.record import KINDS, Switch, Wait, read_states
from sumo_slowfast.audit.rules import Finding
from sumo_slowfast.audit.verdict import audit, plan_findings

__all__ = [
    "KINDS",
    "Bounds",
    "Finding",
    "Switch",
    "UserLimits",
    "Wait",
    "audit",
    "plan_findings",
    "read_states",
]
