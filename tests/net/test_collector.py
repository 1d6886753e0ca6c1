from twisted.internet.task import Clock

from scs.net import collector


def test_garbage_is_collected_when_it_is_time_or_the_process_has_grown(monkeypatch):
    clock, peak, collections = Clock(), [0], []
    monkeypatch.setattr(collector, "peak_bytes", lambda: peak[0])
    monkeypatch.setattr(collector.gc, "collect", lambda: collections.append(clock.seconds()))
    collector.Collector(clock)
    clock.pump([2] * 200)
    peak[0] += collector.GROWTH_BYTES + 1
    clock.pump([2] * 200)
    assert collections == [300, 402, 702]
