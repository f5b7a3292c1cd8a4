"""What the report's figures share: their style, their labels and their export as SVG."""

import base64
import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MultipleLocator

from sumo_slowfast.report.tables.text import printable
from sumo_slowfast.report.wording import DAY_S, clock
from sumo_slowfast.study.analysis.caveats import without_folders

# Okabe and Ito's colours, which stay apart under each kind of colour blindness.
BLUE, ORANGE, GREEN, PURPLE = "#0072b2", "#e69f00", "#009e73", "#cc79a7"
SKY, VERMILION, YELLOW = "#56b4e9", "#d55e00", "#f0e442"
INK, GREY, FAINT = "#1d2530", "#7b8490", "#e4e7eb"
PALE = "#c3c8cf"  # For the baseline, and for greens that SUMO ran.

WIDTH_IN = 9.6
_RASTER_DPI = 160
_LONGEST_LABEL = 44
_TICKS_S = (10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, DAY_S)
_MOST_TICKS = 7
_STYLE = {
    "font.size": 9.5,
    "text.color": INK,
    "text.parse_math": False,  # A dollar sign in an id is a dollar sign.
    "svg.fonttype": "none",  # The browser's fonts know more scripts than matplotlib's.
    "svg.hashsalt": "sumo-slowfast",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": GREY,
    "axes.labelcolor": INK,
    "axes.titlesize": 10,
    "axes.titleweight": "bold",
    "axes.titlelocation": "left",
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": FAINT,
    "legend.frameon": False,
}


@contextmanager
def styled() -> Iterator[None]:
    """Draw in the report's style, whatever the user's matplotlibrc says."""
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


def panels(rows: int, columns: int, height_in: float, **sharing: Any) -> tuple[Figure, list[Axes]]:
    """Return a figure as wide as the page, and its axes. `sharing` is `sharex` or `sharey`."""
    figure = Figure((WIDTH_IN, height_in), layout="constrained")
    return figure, list(figure.subplots(rows, columns, squeeze=False, **sharing).flat)


def label(text: str, longest: int = _LONGEST_LABEL) -> str:
    """Shorten a user's text in the middle, since similar names often differ at the end."""
    text, half = printable(without_folders(text)), longest // 2
    return text if len(text) <= longest else f"{text[:half]}…{text[-half:]}"


def as_svg(figure: Figure) -> bytes:
    """Export a figure. The same figure always gives the same bytes."""
    if engine := figure.get_layout_engine():  # Left to savefig, this would draw everything twice.
        engine.execute(figure)
        figure.set_layout_engine(None)
    svg = io.BytesIO()
    figure.savefig(svg, format="svg", dpi=_RASTER_DPI, metadata={"Date": None, "Creator": None})
    return svg.getvalue()


def address(svg: bytes) -> str:
    """Return a data URL for <img>, from where nothing in the picture can reach the page."""
    return "data:image/svg+xml;base64," + base64.b64encode(svg).decode()


def clock_axis(axes: Axes) -> None:
    """Label the x axis with clock times. Call it once the axis has its limits."""
    from_s, to_s = axes.get_xlim()
    step_s = next((it for it in _TICKS_S if (to_s - from_s) / it <= _MOST_TICKS), DAY_S)

    def tick(time_s: float, _: int) -> str:
        return clock(time_s, step_s < 60).replace(" on ", "\n")

    axes.xaxis.set(major_locator=MultipleLocator(step_s), major_formatter=FuncFormatter(tick))
    axes.set_xlabel("Time (h:min:s)" if step_s < 60 else "Time (h:min)")
