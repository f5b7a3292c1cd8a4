from sumo_slowfast.report.timing_sheet import sheet_page as sheet_page  # MOVED
