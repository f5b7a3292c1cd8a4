from sumo_slowfast.signals.model.groups import LinkRules as LinkRules  # MOVED
