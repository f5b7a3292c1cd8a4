from sumo_slowfast.control.paper.one_phase import StopPrice as StopPrice  # MOVED
