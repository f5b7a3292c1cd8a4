"""Sheets as people save them give the flows of the clean one, or a refusal that names the cell."""

import datetime
import json
from collections import Counter
from pathlib import Path

import pytest
from openpyxl import Workbook

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.counts.periods import file_name, read_counts

CLEAN = "period,NBL,NBR,EBT,EBR\nAM,60,50,1200,80\nPM,70,0,520,75\n"
FLOWS = {
    "AM": {"NBL": 60, "NBR": 50, "EBT": 1200, "EBR": 80},
    "PM": {"NBL": 70, "EBT": 520, "EBR": 75},
}
SHEETS = Path(__file__).parents[2] / "data" / "sheets"
CASES = json.loads((SHEETS / "expect.json").read_text())
DAY = datetime.date(2031, 3, 11)
ROWS = CLEAN.partition("\n")[2]


@pytest.fixture
def read(tmp_path):
    def read(content, sheet=None, **choice):
        path = tmp_path / "counts"
        if isinstance(content, Workbook):
            content.save(path)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_counts(path, sheet, **choice)

    return read


def flows(counts):
    return {
        period.name: {str(it): flow for it, flow in period.flows_vph.items() if flow}
        for period in counts.periods
    }


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        "sep=;\r\n" + CLEAN.replace(",", ";").replace("\n", "\r\n"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.encode("utf-8-sig"),
        pytest.param(Path(__file__).with_name("clean.xls").read_bytes(), id="xls"),
        ("Zählung; Süd, Ost, 2024\n\n" + CLEAN + ",,,,\nCounted by the town\n").encode("cp1252"),
        *(CLEAN.replace("1200", it) for it in ('"1,200"', "1.200", "1 200", "1'200", "1200.0")),
        CLEAN.replace(",0,", ",-,"),
        CLEAN + "Total,130,50,1720,155\n% of total,6%,2%,84%,8%\n",
        CLEAN + ",130,50,1720,155\n",
        "Peak,NB Left,nb_rt,Eastbound Thru (veh/h),Right turn E/B\n" + ROWS,
        ",From South Left,South leg R,EBTH,West approach right\n" + ROWS,
        "All vehicles\n,Northbound,,Eastbound,\n,L,R,T,R\n" + ROWS,
        ",NB,NB,EB,EB\nperiod,Left,Right,Through,Right\n,veh/h,veh/h,veh/h,veh/h\n" + ROWS,
        ",,NB,,,EB,\n,L,T,R,L,T,R\nAM,60,,50,,1200,80\nPM,70,,0,,520,75\n",
        "Leg,South,,,,,West,,,\nDirection,North St Northbound,,,,,Eastbound,,,Int. Total\n"
        "Period,Right,Left,U-Turn,Peds,App Total,Right,Thru,Bikes,\n"
        "AM,50,60,0,12,110,80,1200,3,1390\nPM,0,70,,9,70,75,520,4,665\n",
        "EBR,EBT,NBR,NBL,period\n80,1200,50,60,AM\n75,520,0,70,PM\n",
        "period,NBL,NBR,EBT,EBR\nAM,60,50,1200,80\n\nperiod,EBR,EBT,NBR,NBL\nPM,75,520,0,70\n",
        "Movement,AM,PM\nNBL,60,70\nNBR,50,0\nEBT,1200,520\nEBR,80,75\nTotal,1390,665\n",
        "Approach,Turn,AM,PM\nNB,L,60,70\n,R,50,0\nEB,T,1200,520\n,R,80,75\n",
        "Period,Approach,L,T,R,Total\nAM,NB,60,,50,110\n,EB,,1200,80,1280\n"
        "PM,NB,70,,0,70\n,EB,,520,75,595\n",
        "period,movement,count\n"
        + "".join(
            f"{name},{it},{FLOWS[name].get(it, 0)}\n" for name in FLOWS for it in FLOWS["AM"]
        ),
    ],
)
def test_spellings_of_one_sheet(read, content):
    assert flows(read(content)) == FLOWS


def test_a_workbook_with_merged_cells_and_a_sheet_for_each_period(read):
    header = [["Mill Lane"], [None, "Northbound", None, "Eastbound"], [None, "L", "R", "T", "R"]]
    book = workbook(
        Cover=[["Counted in", 2024]],
        Morning=[*header, ["AM", 60, 50, 1200, 80], ["Total", "=B4", "=C4", "=D4", "=E4"]],
        Evening=[*header, ["PM", 70, 0, 520.0, "75"]],
    )
    book["Morning"].merge_cells("B2:C2")
    counts = read(book)
    assert flows(counts) == FLOWS
    assert counts.notes == ["Sheet 'Cover' holds no counts."]


def test_a_sheet_ends_in_one_table_and_hidden_sheets_are_left_out(read):
    book = workbook(
        Shown=[[], [None, "Time", "NBL", "EBT"], [None, 700, 1, 2], [None, 715, 3, 4]],
        Hidden=[["period", "NBL", "EBT"], ["AM", 5, 9]],
    )
    book["Hidden"].sheet_state = "hidden"
    assert [
        (it.period, it.interval.begin_s, str(it.movement), it.vehicles, it.cell.place)
        for it in read(book).table
    ] == [
        ("0700-0730", 25200, "NBL", 1, "cell C3 of sheet 'Shown'"),
        ("0700-0730", 25200, "EBT", 2, "cell D3 of sheet 'Shown'"),
        ("0700-0730", 26100, "NBL", 3, "cell C4 of sheet 'Shown'"),
        ("0700-0730", 26100, "EBT", 4, "cell D4 of sheet 'Shown'"),
    ]


def test_sheets_that_disagree_need_a_choice(read):
    header = ["period", "NBL", "EBT"]
    book = workbook(Cars=[header, ["AM", 5, 9]], Totals=[header, ["AM", 6, 11]])
    with pytest.raises(InputError, match=r"B2 of sheet 'Totals'.*B2 of sheet 'Cars'.*--sheet"):
        read(book)
    assert flows(read(book, "Totals")) == {"AM": {"NBL": 6, "EBT": 11}}
    with pytest.raises(InputError, match="'Cars', 'Totals'"):
        read(book, "Buses")


@pytest.mark.parametrize(
    ("heading", "first", "second"),
    [
        ("Time", "16:45", "17:00"),
        ("", "4:45 PM", "5:00 pm"),
        ("Interval", "4:45-5:00 PM", "5:00 - 5:15 PM"),
        ("Period", "1645-1700", "17.00 to 17.15"),
        ("TIME", '="1645"', 1700),
        ("Time ending", "17:00:00", "17:15:00"),
        ("Start", "2024-03-05 16:45", "3/5/2024 5:00 PM"),
        ("Start", datetime.time(16, 45), datetime.datetime(2024, 3, 5, 17)),
        ("Start", 16.75 / 24, datetime.timedelta(hours=17)),
    ],
)
def test_spellings_of_clock_times(read, heading, first, second):
    rows = [[heading, "NBL", "EBT"], [first, 10, 100], [second, 20, 150], ["Total", 30, 250]]
    counts = read(workbook(Counts=rows))
    assert flows(counts) == {"1645-1715": {"NBL": 60, "EBT": 500}}
    assert [it.begin_s for it in counts.periods[0].intervals] == [60300, 61200]


@pytest.mark.parametrize(
    ("times", "names"),
    [
        ("07:00 07:15 16:00 16:15", ["0700-0730", "1600-1630"]),
        ("07:30 07:15 07:00", ["0700-0745"]),
        ("12:30 12:45 1:00", ["1230-1315"]),
        ("23:30 23:45 00:00", ["2330-0015"]),
        (" ".join(f"{hour}:00" for hour in range(7, 19)), ["0700-1000", "1000-1500", "1500-1900"]),
    ],
)
def test_intervals_make_periods(read, times, names):
    rows = "".join(f"{time},1,2\n" for time in times.split())
    assert list(flows(read("time,NBL,EBT\n" + rows))) == names


def test_a_counter_export_with_its_peak_hour_analysis(read):
    counted = [
        f"{7 + k // 4}:{k % 4 * 15:02} AM,{n},100\n" for k, n in enumerate([1, 9, 8, 7, 6, 2])
    ]
    sheet = ["Start Time,NBL,EBT\n", *counted[:4], "Hourly Total,25,400\n", *counted[4:]]
    sheet += ["Grand Total,33,600\nTrucks,1,20\nPeak hour begins at 7:15\n", *counted[1:5]]
    counts = read("".join([*sheet, "Total Volume,30,400\nPHF,.833,1.000\n"]))
    assert (flows(counts), counts.notes) == ({"0700-0830": {"NBL": 22, "EBT": 400}}, [])
    peak = counts.periods[0].peak_hour
    assert (peak.begin_s, sorted(peak.flows_vph.values())) == (7.25 * 3600, [30, 400])


def test_named_intervals_with_a_start_and_an_end(read):
    counts = read(
        "Date,Period,From,To,NBL,EBT\n1/2/24,AM,7:00,9:00,20,200\n1/2/24,PM,16:00,16:30,5,9"
    )
    assert flows(counts) == {"AM": {"NBL": 10, "EBT": 100}, "PM": {"NBL": 10, "EBT": 18}}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        *((CLEAN.replace("520", it), "cell D3") for it in ("", "-5", "n/a", "nan", "#REF!")),
        (CLEAN.replace("1200", "1,200"), "cell F2 .*split at a comma"),
        (CLEAN.replace("1200", "1.200").replace("75", "7.5"), "cell D2 .*thousands or a decimal"),
        (CLEAN.replace("NBR", "NB Left"), "cell C1 .*NBL has two columns"),
        (CLEAN.replace("EBR", "EB Rigth"), "cell E1 .*no movement"),
        (CLEAN.replace("PM", "am"), "cell A3 .*cell A2 has the same name"),
        (CLEAN.replace("PM", ""), "cell A3 .*no period"),
        (CLEAN.replace("PM", "../"), "cell A3 .*a letter or a digit"),
        (",North,,West,\n,L,R,T,R\n" + ROWS, "cell B1 .*Northbound or From North"),
        (",,NB,,EB\n,L,R,T,R\n" + ROWS, "cell C1 .*above the first"),
        ("time,NBL,EBT\n07:00,1,2\n", "cell A2 .*length is unclear"),
        ("time,NBL,EBT\n7:00,1,2\n7:I5,1,2\n7:30,1,2\n", "cell A3 .*no time"),
        ("time,NBL,EBT\n8:30,1,2\n8:45,1,2\n4:00,1,2\n", "cell A4 .*morning or afternoon"),
        (
            "time,NBL,EBT\n7:00,1,2\n7:15,1,2\n7:00,3,4\n",
            "cell B4 .*cell B2 has NBL for the same period",
        ),
        ("time,NBL,EBT\nSite 7:00,1,2\nSite 7:15,1,2\n", "cell A3 .*write a time"),
        ("approach,L,R\nNB,1,2\nNB,3,4\n", "cell B3 .*cell B2 has NBL for the same period"),
        (workbook(A=[["period", "NBL", "EBT"], ["AM", 1, "=2*B2"]]), "cell C2 of sheet 'A'"),
        (workbook(A=[["period", "NBL", "EBT"], ["AM", "#REF!", 1]]), "cell B2 of sheet 'A'"),
        (workbook(A=[["period", "NBL", "EBT"], ["AM", "=(1)", "=$B$2"]]), "cell B2 of sheet 'A'"),
        (workbook(A=[["period", "NBL", "EBT"], [0] * 201]), "200 columns"),
        ("", "no counts"),
        (b"PK\x03\x04 cut off", "no readable"),
        (b"\xd0\xcf\x11\xe0", "save it as .xlsx"),
        (CLEAN + "".join(f"P{k},1,1,1,1\n" for k in range(47)), "limit is 48 periods"),
        (CLEAN + "x\n" * 100_000, "limit of 100000 rows"),
    ],
    ids=lambda value: str(value)[-30:] if isinstance(value, str) else "",
)
def test_refusals(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


@pytest.mark.parametrize(
    ("name", "safe"),
    [
        ("AM peak", "AM peak"),
        ("Früh", "Früh"),
        ("../../up", "up"),
        ("C:\\a,b%20${HOME}", "C_a_b_20_HOME"),
        ("--help", "help"),
        ("nul", "_nul"),
        ("x" * 300, "x" * 60),
    ],
)
def test_a_name_is_safe_as_a_file(name, safe):
    assert file_name(name) == safe


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_sheets_as_agencies_publish_them(case):
    path, site = SHEETS / case["file"], "".join(case["args"][3:])
    for pattern in case.get("refusal_names", ()):
        with pytest.raises(InputError, match=pattern):
            read_counts(path, site=site)
    if "vehicles" in case:
        counts, vehicles = read_counts(path, site=site), Counter()
        for it in counts.table:
            vehicles[str(it.movement)] += it.vehicles
        assert (len(counts.periods), vehicles) == (case["scenarios"], case["vehicles"])


def week(spell, star=lambda site, day, time: False):
    return "DATE,TIME,INTID,NBL,NBT,EBT\n" + "".join(
        f'"{spell(datetime.date(2031, 3, day))}",{time},{site},'
        f"{'*' if star(site, day, time) else day},{site},100\n"
        for site in (1, 2)
        for day in range(9, 13)
        for time in ("0700", "0715")
    )


@pytest.mark.parametrize(
    "form",
    [
        "%Y-%m-%d",
        "%m/%d/%Y",
        "%d.%m.%y",
        "%d-%b-%y",
        "%A, %B %d, %Y",
        "%Y%m%d",
        "%m/%d/%Y 0:00",
        "",
    ],
)
def test_a_day_is_chosen_however_it_is_written(read, form):
    sheet = week(lambda it: it.strftime(form) or it.toordinal() - 693594)  # or Excel's number
    counts = read(sheet, site="2", date=DAY)
    assert flows(counts) == {"0700-0730": {"NBL": 44, "NBT": 8, "EBT": 400}}
    with pytest.raises(InputError, match="--date YYYY-MM-DD"):
        read(sheet, site="2")
    with pytest.raises(InputError, match="nothing was counted at site 2 on 2031-03-20"):
        read(sheet, site="2", date=DAY.replace(day=20))


def test_days_and_months_are_not_guessed(read):
    sheet = "Date,Period,NBL,EBT\n03/11/2031,AM,1,2\n11/03/2031,AM,3,4\n"
    with pytest.raises(InputError, match="cannot be told apart"):
        read(sheet, date=DAY)
    with pytest.raises(InputError, match=r"cell B3 .*no date"):
        read(sheet.replace("11/03/2031", "11/O3/2031"), date=DAY)
    assert flows(read(sheet + "25/03/2031,AM,5,6\n", date=DAY)) == {"AM": {"NBL": 3, "EBT": 4}}


def test_titles_give_the_site_and_the_day(read):
    sheet = "".join(
        f"Site:,{site}\nDate:,{day} March 2031\nTime,NBL,EBT\n7:00,{site},{day}\n7:15,0,0\n"
        for site in (1, 2)
        for day in (11, 12)
    )
    assert flows(read(sheet, site="2", date=DAY)) == {"0700-0730": {"NBL": 4, "EBT": 22}}


def test_a_star_is_a_gap_unless_the_movement_never_has_a_count(read):
    elsewhere = week(str, lambda site, day, time: site == 1 or (day, time) == (12, "0700"))
    assert flows(read(elsewhere, site="2", date=DAY))["0700-0730"]["NBL"] == 44
    assert "NBL" not in flows(read(elsewhere, site="1", date=DAY))["0700-0730"]
    with pytest.raises(InputError, match=r"cell D6 .*NBL needs a number"):
        read(week(str, lambda site, day, time: day == 11), site="1", date=DAY)


TIMED = "time,NBL,EBT\n7:00,1,2\n7:15,{}\n7:30,1,2\n"
LONG = "Time,Movement,Class,Count\n7:00,NBL,Cars,5\n7:00,NBL,Buses,0\n7:15,NBL,Cars,{}\n"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        *((TIMED.format(it), "cell B3 ") for it in ("*,*", ",", "n/a,n/a")),
        (TIMED.format(",2") + "Total,3,6\n", "cell B3 "),
        (TIMED.format("*,2") + "Total,2,6\n", "cell B3 "),
        (CLEAN.replace("70,0,520,75", "*,*,*,*"), "cell B3 "),
        (CLEAN + "period,NBL,NBR,EBT\nNoon,1,2,3\n", "cell A5 .*no count for EBR"),
        (LONG.format("*"), "cell D4 "),
        ("Period,Movement,Class,Count\nAM,NBL,Cars,5\nAM,NBL,Buses,n/a\n", "cell D3 "),
        (LONG.format(5), "cell A4 .*no count for NBL buses"),
        (LONG.format(5).replace("Buses", "Trams"), "cell C3 .*no vehicle class"),
        (Path(__file__).with_name("errors.xls").read_bytes(), "cell C2 .*#REF!"),
    ],
    ids=lambda value: value[-20:] if isinstance(value, str) else "",
)
def test_a_gap_is_never_a_zero(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_a_detector_log_has_its_times_among_its_dates(read):
    sheet = "Device ID,Read Date,Direction,Movement,Heavy Vehicle,Volume,Miles Per Hour,Hour\n"
    for time in ("7:00", "7:15"):
        for heavy, volume in (("true", 1), ("false", 9)):
            sheet += f"6,03/11/2031 {time} AM,NORTHBOUND,THRU,{heavy},{volume},20,7\n"
    counts = read(sheet, site="6", date=DAY)
    assert (flows(counts), counts.table[0].trucks) == ({"0700-0730": {"NBT": 40}}, 1)


def test_a_rows_total_vouches_for_a_blank(read):
    assert flows(read("period,NBL,EBT,Total\nAM,,2,2\nPM,1,2,3\n"))["AM"] == {"EBT": 2}


MIX = {"Cars": (50, 80), "Articulated Trucks": (4, 1), "Mediums": (2, 0), "Buses": (3, 0)}
BIKES = MIX | {"Bicycles on Road": (9, 9)}
TIMES = ("07:00", "07:15")


@pytest.mark.parametrize(
    "content",
    [
        "Time,Direction,Movement,Class,Volume,Speed\n"
        + "".join(
            f"{time},{way},{name},{both[k]},31\n"
            for k, way in enumerate(["Northbound,Left Turn", "Eastbound,Thru"])
            for name, both in BIKES.items()
            for time in TIMES
        ),
        "Time,Class,NBL,EBT\n"
        + "".join(
            f"{time * (name == 'Cars')},{name},{a},{b}\n"
            for time in TIMES
            for name, (a, b) in (BIKES | {"Total": (68, 90)}).items()
        ),
        f"Time,Movement,{','.join(MIX)},Total\n"
        + "".join(f"{time},NBL,50,4,2,3,59\n,EBT,80,1,0,0,81\n" for time in TIMES),
        f",Northbound,,,,Eastbound\n,Left,,,,Thru\nTime,{','.join([*MIX] * 2)}\n"
        + "".join(f"{time},50,4,2,3,80,1,0,0\n" for time in TIMES),
        workbook(
            **{
                name: [["Time", "NBL", "EBT"], *([time, *both] for time in TIMES)]
                for name, both in (BIKES | {"Totals": (59, 81)}).items()
            }
        ),
    ],
    ids=["long", "rows", "columns", "under turns", "sheets"],
)
def test_vehicle_classes_add_up(read, content):
    table = [(str(it.movement), it.vehicles, it.trucks, it.buses) for it in read(content).table]
    assert table == [("NBL", 59, 6, 3), ("EBT", 81, 1, 0)] * 2


@pytest.mark.parametrize(
    "summary",
    [
        [[None, "R", "T", "Total"], ["Northbound", 4, 8, 12], ["Unassigned", 3600, 0, 3600]],
        [[None, "NBR", "NBT"], ["AM peak", 4, 8], ["Total", 4, 8]],
        [["Peak hour start", "NBR", "NBT"], ["07:00", 4, 8]],
        [["Hour", "NBR", "NBT"], ["07:00-08:00", 4, 8]],
    ],
)
def test_summaries_diagrams_and_unassigned_counts_are_left_out(read, summary):
    header = [
        [None, "Northbound", None, None, None, "Unassigned"],
        [None, "R", None, "T", None, "R", None, "T"],
    ]
    rows = [[datetime.time(7, 15 * k), 1, None, 2, None, 900, None, 0] for k in range(4)]
    diagram = [[None, "Southbound"], ["Right", "Thru", "Left", "Left"], [1, 2, 3, 4]]
    counts = read(
        workbook(Counts=[["Date", DAY], *summary, [], *header, *rows], Diagram=diagram), date=DAY
    )
    assert flows(counts) == {"0700-0800": {"NBR": 4, "NBT": 8}}
    assert len(counts.notes) == 3
    assert "The counts that are unassigned are left out." in counts.notes


@pytest.mark.parametrize(
    "content",
    [
        "period,NBL,EBT,PHF\nAM,10,20,0.8\n",
        "period,NBL,EBT\nAM,10,20\nPHF,.8,0.80\n",
        "PHF,0.8\nperiod,NBL,EBT\n7:00-8:00,10,20\n",
        "Movement,AM,PHF\nNBL,10,0.8\nEBT,20,0.8\n",
        "RECORDNAME,INTID,NBL,EBT\nVolume,1,5,10\nPHF,1,0.8,0.8\nGrowth,1,200,200\nWidth,1,9,9\n",
    ],
)
def test_a_peak_hour_factor_is_kept(read, content):
    assert [(it.vehicles, it.peak_hour_factor) for it in read(content).table] == [
        (10, 0.8),
        (20, 0.8),
    ]
