"""The platoon model against hand-worked delays, and the search against known best plans."""

import math
import random
from itertools import product

import pytest

from sumo_slowfast.traffic.waves.model import PERIOD_S, STOP_PRICE_S, overflow_veh
from sumo_slowfast.traffic.waves.problem import Network, Platoon, Signal, Stream, Wave
from sumo_slowfast.traffic.waves.search import Search, find_wave

TWO_STAGES = Signal((5, 5), (5, 5))
FIRST, SECOND = (1.0, 0.0), (0.0, 1.0)


def crossing(first_vps, second_vps, storage_veh=math.inf):
    streams = [Stream(0, first_vps, 0.5, FIRST), Stream(0, second_vps, 0.5, SECOND, storage_veh)]
    return Network([TWO_STAGES], streams)


def street(lights, travel_s=20.0):
    """A one-way street with a side road at each light."""
    main = [Stream(light, 0.15, 0.5, FIRST) for light in range(lights)]
    side = [Stream(light, 0.08, 0.5, SECOND) for light in range(lights)]
    feeds = [Platoon(light, light + 1, 0.15, travel_s) for light in range(lights - 1)]
    return Network([TWO_STAGES] * lights, main + side, feeds)


def grid(size, flow_vps=0.2, travel_s=10.0):
    """One-way streets of alternating direction. Stream `2 * light` runs along a row."""
    streams = [Stream(i, flow_vps, 1.0, way) for i in range(size**2) for way in (FIRST, SECOND)]
    feeds = []
    for line, place in product(range(size), range(size - 1)):
        a, b = (place, place + 1) if line % 2 else (place + 1, place)
        feeds.append(Platoon(2 * (line * size + a), 2 * (line * size + b), flow_vps, travel_s))
        feeds.append(
            Platoon(2 * (a * size + line) + 1, 2 * (b * size + line) + 1, flow_vps, travel_s)
        )
    return Network([TWO_STAGES] * size**2, streams, feeds)


def judged(network, cycle_s, greens_s, offsets_s):
    search = Search(network)
    return search.describe(search.resume(Wave(cycle_s, greens_s, offsets_s)))


def test_light_traffic_has_websters_uniform_delay():
    flow_vps, red_s, cycle_s = 0.1, 30, 60
    wave = judged(crossing(flow_vps, 0), cycle_s, ((30, 20),), (17,))
    stopped = red_s / cycle_s / (1 - flow_vps / 0.5)
    assert wave.delay_s[0] == pytest.approx(stopped * (red_s / 2 + STOP_PRICE_S), rel=0.02)
    assert wave.uncoordinated_delay_s == pytest.approx(wave.delay_s)


def test_an_overloaded_queue_grows_at_the_excess_flow():
    assert overflow_veh(0.3, 0.2, 60, 1.0) == pytest.approx(0.1 * PERIOD_S / 2, rel=0.02)


def test_green_goes_to_the_heavier_flow_and_the_cycle_grows_with_the_load():
    waves = [find_wave(crossing(2 * flow, flow)) for flow in (0.03, 0.09, 0.13, 0.3)]
    assert all(wave.greens_s[0][0] > wave.greens_s[0][1] for wave in waves)
    cycles_s = [wave.cycle_s for wave in waves]
    assert cycles_s == sorted(set(cycles_s))
    webster_s = (1.5 * 10 + 5) / (1 - 0.27 / 0.5)
    assert cycles_s[1] == pytest.approx(webster_s, rel=0.2)


def test_a_short_road_gets_a_shorter_red():
    roomy, tight = (find_wave(crossing(0.2, 0.1, storage)) for storage in (math.inf, 1.0))
    assert tight.cycle_s - tight.greens_s[0][1] < roomy.cycle_s - roomy.greens_s[0][1]


def test_a_street_gets_a_wave_at_driving_speed():
    network = street(5)
    wave = find_wave(network)
    for light in range(1, 5):
        lag_s = (wave.offsets_s[light] - wave.offsets_s[light - 1]) % wave.cycle_s
        assert 19 <= lag_s <= 27
        assert wave.delay_s[light] < 0.8 * wave.uncoordinated_delay_s[light]


def test_offsets_are_as_good_as_those_of_an_exhaustive_search():
    ring = street(3, 13.0)
    ring = ring._replace(feeds=[*ring.feeds, Platoon(2, 0, 0.1, 31.0)])
    wave = find_wave(ring)
    search = Search(ring)
    best = min(
        search.describe(search.resume(Wave(wave.cycle_s, wave.greens_s, (0, *rest)))).cost
        for rest in product(range(wave.cycle_s), repeat=2)
    )
    assert wave.cost <= 1.02 * best


@pytest.mark.parametrize("size", [4, 12])
def test_a_one_way_grid_gets_a_cycle_of_four_blocks_and_waves_on_every_street(size):
    network = grid(size)
    wave = find_wave(network)
    assert 4 * 10 <= wave.cycle_s <= 4 * 13
    for feed in network.feeds:
        start_s, next_start_s = (
            wave.green_starts_s(network, stream // 2)[stream % 2] for stream in feed[:2]
        )
        assert 6 <= (next_start_s - start_s) % wave.cycle_s <= 17


def test_a_previous_wave_stays_in_place_while_flows_change_a_little():
    before = find_wave(grid(4))
    shifted = tuple((offset + 19) % before.cycle_s for offset in before.offsets_s)
    previous = Wave(before.cycle_s, before.greens_s, shifted)
    wave = find_wave(grid(4, flow_vps=0.22), previous, now_s=25_200)
    assert wave.cycle_s == previous.cycle_s
    for new_s, old_s in zip(wave.offsets_s, shifted, strict=True):
        assert abs(math.remainder(new_s - old_s, wave.cycle_s)) <= 3


@pytest.mark.parametrize("now_s", [0, 611, 25_213.5])
def test_a_clearly_better_cycle_takes_up_where_the_old_one_is(now_s):
    previous = find_wave(crossing(0.02, 0.02))
    wave = find_wave(crossing(0.2, 0.2), previous, now_s)
    assert wave.cycle_s > 2 * previous.cycle_s
    was, now = ((now_s - each.offsets_s[0]) / each.cycle_s for each in (previous, wave))
    assert abs(math.remainder(now - was, 1)) <= 1 / wave.cycle_s


@pytest.mark.parametrize(("was_s", "now_s"), [(6.0, 14.0), (16.0, 8.0), (10.0, 20.0)])
def test_a_search_from_a_stale_wave_is_as_good_as_a_fresh_one(was_s, now_s):
    network, stale = grid(4, travel_s=now_s), find_wave(grid(4, travel_s=was_s))
    assert find_wave(network, stale).cost <= 1.02 * find_wave(network).cost


def test_a_previous_wave_for_other_stages_is_set_aside():
    three = Network([Signal((5, 5, 5), (3, 3, 3))], [Stream(0, 0.1, 0.5, (1, 0, 0))])
    assert len(find_wave(three, find_wave(crossing(0.1, 0.1))).greens_s[0]) == 3
    assert find_wave(street(2), find_wave(three)) == find_wave(street(2))


def random_network(rng):
    signals, streams = [], []
    for light in range(rng.randrange(6)):
        stages = range(rng.randint(1, 4))
        minima_s = tuple(rng.choice((0, 5, 7.5, 60)) for _ in stages)
        signals.append(Signal(minima_s, tuple(rng.choice((0, 3, 4.5)) for _ in stages)))
        for _ in range(rng.randrange(4)):
            service = tuple(rng.choice((0, 0.4, 1)) for _ in stages)
            flow_vps = rng.choice((0, 1e-9, 0.1, 3))
            streams.append(Stream(light, flow_vps, 0.5, service, rng.choice((0, 5, math.inf))))
    ends = [(rng.randrange(len(streams)), rng.randrange(len(streams))) for _ in streams]
    feeds = [Platoon(*pair, rng.choice((0, 0.1, 9)), rng.choice((0, 12, 500))) for pair in ends]
    return Network(signals, streams, feeds)


@pytest.mark.parametrize("seed", range(40))
def test_any_network_gets_the_same_whole_plan_every_time(seed):
    network = random_network(random.Random(seed))
    wave = find_wave(network)
    assert wave == find_wave(network)
    assert find_wave(network, wave, 100).cycle_s == wave.cycle_s
    assert all(0 <= x < math.inf for x in (wave.cost, *wave.delay_s, *wave.uncoordinated_delay_s))
    for signal, greens_s in zip(network.signals, wave.greens_s, strict=True):
        assert sum(greens_s) + sum(map(math.ceil, signal.change_s)) == wave.cycle_s
        assert all(
            green >= least for green, least in zip(greens_s, signal.min_green_s, strict=True)
        )


@pytest.mark.parametrize(
    "network",
    [
        Network([Signal((), ())], []),
        Network([TWO_STAGES], [Stream(0, 0.1, 0.5, (1.0,))]),
        Network([TWO_STAGES], [Stream(-1, 0.1, 0.5, FIRST)]),
        Network([TWO_STAGES], [Stream(0, 0.1, 0.5, FIRST)], [Platoon(4, 0, 0.1, 10)]),
    ],
)
def test_a_network_that_does_not_fit_together_is_refused(network):
    with pytest.raises(ValueError, match=r"stage|stream"):
        find_wave(network)
