from sumo_slowfast.control.catalogue import BASELINES as BASELINES  # MOVED
from sumo_slowfast.control.catalogue import EXISTING as EXISTING  # MOVED
from sumo_slowfast.control.catalogue import TUNED as TUNED  # MOVED
from sumo_slowfast.control.catalogue import baseline_of as baseline_of  # MOVED
