from sumo_slowfast.scoring.movements import LEVEL_LIMITS_S as LEVEL_LIMITS_S  # MOVED
from sumo_slowfast.scoring.movements import LEVELS as LEVELS  # MOVED
from sumo_slowfast.scoring.movements import Figures as Figures  # MOVED
from sumo_slowfast.scoring.movements import figures as figures  # MOVED
from sumo_slowfast.scoring.movements import level_of_service as level_of_service  # MOVED
