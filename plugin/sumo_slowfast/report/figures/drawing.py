"""What the report's figures share: their look, and their way into the page.

Simulation time as the time of day.
"""

import base64
import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MultipleLocator

from sumo_slowfast.report.tables.text import printable

# Okabe and Ito's colours, which stay apart under each kind of colour blindness.
BLUE, ORANGE, GREEN, PURPLE = "#0072b2", "#e69f00", "#009e73", "#cc79a7"
SKY, VERMILION, YELLOW = "#56b4e9", "#d55e00", "#f0e442"
INK, GREY, FAINT = "#1d2530", "#7b8490", "#e4e7eb"

WIDTH_IN = 9.6
_RASTER_DPI = 160
_LONGEST_LABEL = 44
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


def panels(rows: int, columns: int, height_in: float, **sharing: bool) -> tuple[Figure, list[Axes]]:
    """A figure as wide as the page, and its axes."""
    figure = Figure((WIDTH_IN, height_in), layout="constrained")
    grid = figure.subplots(
        rows, columns, squeeze=False, sharex=sharing.get("x", False), sharey=sharing.get("y", False)
    )
    return figure, list(grid.flat)


def label(text: str, longest: int = _LONGEST_LABEL) -> str:
    """A user's text on one line that fits. Names that are alike often differ at the end."""
    text, half = printable(text), longest // 2
    return text if len(text) <= longest else f"{text[:half]}…{text[-half:]}"


def as_svg(figure: Figure) -> bytes:
    """The same figure gives the same bytes."""
    if engine := figure.get_layout_engine():  # Left to savefig, this would draw everything twice.
        engine.execute(figure)
        figure.set_layout_engine(None)
    svg = io.BytesIO()
    figure.savefig(svg, format="svg", dpi=_RASTER_DPI, metadata={"Date": None, "Creator": None})
    return svg.getvalue()


def address(svg: bytes) -> str:
    """For <img>, where nothing in the picture can reach the page."""
    return "data:image/svg+xml;base64," + base64.b64encode(svg).decode()


def embedded(figure: Figure) -> str:
    """The figure as such an address."""
    return address(as_svg(figure))


_DAY_S = 24 * 3600
_TICKS_S = (10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, _DAY_S)
_MOST_TICKS = 7


def clock(time_s: float, seconds: bool = False) -> str:
    """Such as "15:04". Second 0 is midnight of the first day."""
    day, rest_s = divmod(round(time_s), _DAY_S)
    text = f"{rest_s // 3600:02}:{rest_s // 60 % 60:02}" + f":{rest_s % 60:02}" * seconds
    return f"{text} on day {day + 1}" if day else text


def clock_axis(axes: Axes) -> None:
    """Call once the axis has its limits."""
    from_s, to_s = axes.get_xlim()
    step_s = next((it for it in _TICKS_S if (to_s - from_s) / it <= _MOST_TICKS), _DAY_S)

    def tick(time_s: float, _: int) -> str:
        return clock(time_s, step_s < 60).replace(" on ", "\n")

    axes.xaxis.set(major_locator=MultipleLocator(step_s), major_formatter=FuncFormatter(tick))
    axes.set_xlabel("Time (h:min:s)" if step_s < 60 else "Time (h:min)")
