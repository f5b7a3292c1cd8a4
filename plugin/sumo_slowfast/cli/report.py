"""Show the table of a finished study and write its report, with no new runs."""

import argparse
import shutil
from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path

from sumo_slowfast.cli import tell
from sumo_slowfast.files.folders import check_writable, write_files
from sumo_slowfast.report.tables.comparison import table
from sumo_slowfast.report.tables.manuscript import scenario_tables, score_tables
from sumo_slowfast.report.tables.text import Table, printable, wrapped
from sumo_slowfast.study.analysis.tables import summary_csv
from sumo_slowfast.study.compare import reopened
from sumo_slowfast.study.store.folder import (
    LATEX_NAME,
    MARKDOWN_NAME,
    SUMMARY_NAME,
    locked,
    write_derived,
)
from sumo_slowfast.study.store.results import REPORT_NAME, Results
from sumo_slowfast.study.suite import Suite

_PIPED_COLUMNS = 120


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("out", type=Path, metavar="OUT", help="the study's folder")
    add_details_argument(parser)


def add_details_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--details", action="store_true", help="print the tables of all scores")


def run(args: argparse.Namespace) -> int:
    suite, writer = reopened(args.out), Writer(with_report=True)
    for folder in {suite.folder, *(each.folder for each in suite.studies)}:
        check_writable(folder, [REPORT_NAME])
    with locked(suite.folder):
        for results in suite.studies:
            with locked(results.folder) if suite.is_several else nullcontext():
                write_derived(results.folder, {SUMMARY_NAME: summary_csv([results])}, tell)
                writer.write_one(results)
        if suite.is_several:
            write_derived(suite.folder, {SUMMARY_NAME: summary_csv(suite.studies)}, tell)
            writer.write_several(suite)
    print_tables(suite, args.details)
    print_report_path(suite)
    return 0


@dataclass(frozen=True)
class Writer:
    """Writes the tables and the report of results. matplotlib is loaded only for a report."""

    with_report: bool

    def write_one(self, results: Results) -> None:
        self._write(results.folder, [results], list(score_tables(results)))
        if self.with_report:
            from sumo_slowfast.report.pages.study import study_page

            page, figures = study_page(results)
            write_files(results.folder, {REPORT_NAME: page})
            write_derived(results.folder, figures, tell)

    def write_several(self, suite: Suite) -> None:
        each = (table for results in suite.studies for table in score_tables(results))
        across = scenario_tables(suite.studies, suite.warnings)
        self._write(suite.folder, suite.studies, [*across, *each])
        if self.with_report:
            from sumo_slowfast.report.pages.study import overview_page

            write_files(suite.folder, {REPORT_NAME: overview_page(suite)})

    def _write(self, folder: Path, studies: Sequence[Results], tables: Sequence[Table]) -> None:
        files: dict[str, str | bytes] = {
            LATEX_NAME: "\n".join(it.latex() for it in tables),
            MARKDOWN_NAME: "\n".join(it.markdown() for it in tables),
        }
        if self.with_report and any(each.swept for each in studies):
            from sumo_slowfast.report.figures.sweep import sweep_files

            files |= sweep_files(studies)
        write_derived(folder, files, tell)


def print_tables(suite: Suite, details: bool) -> None:
    width = shutil.get_terminal_size((_PIPED_COLUMNS, 0)).columns
    print("\n\n".join(table(it, width, details).rstrip() for it in suite.studies), end="\n\n")
    if suite.is_several:
        for across in scenario_tables(suite.studies, suite.caveats):
            print(*wrapped(across.caption, width), *across.lines(width), "", sep="\n")


def print_report_path(suite: Suite) -> None:
    print(f"Report: {printable(str(suite.folder / REPORT_NAME))}")
