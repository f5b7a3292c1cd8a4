from sumo_slowfast.report.timing_sheet import gain_sentences as gain_sentences  # MOVED
from sumo_slowfast.report.timing_sheet import sheet_csv as sheet_csv  # MOVED
from sumo_slowfast.report.timing_sheet import sheet_text as sheet_text  # MOVED
