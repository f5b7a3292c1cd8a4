from sumo_slowfast.study.study import NEW as NEW  # MOVED
from sumo_slowfast.study.study import OLD as OLD  # MOVED
from sumo_slowfast.study.study import Gains as Gains  # MOVED
from sumo_slowfast.study.study import gains_of as gains_of  # MOVED
