from sumo_slowfast.scenarios.inputs import bundled_folder as bundled_folder  # MOVED
from sumo_slowfast.scenarios.inputs import bundled_names as bundled_names  # MOVED
