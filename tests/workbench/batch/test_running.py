import os
import pickle
import threading
from contextlib import closing
from itertools import count, islice

import pytest

from tests.workbench.batch.jobs import act, context, unloadable
from toolchain import LtagError, load, parse
from toolchain.workbench.batch.parcel import Parcel
from toolchain.workbench.batch.runner import Failure, run_batch
from toolchain.workbench.batch.worker import file_times, reload_unchanged


def batch(items, jobs=2, **options):
    return run_batch(act, items, "own", context, jobs, **options)


def outcomes(results):
    return [each.message if isinstance(each, Failure) else each[1] for each in results]


def test_results_keep_their_order_though_workers_overtake():
    items = ["sleep 0.3", "print", *range(500)]
    results = list(batch(items))
    assert outcomes(results) == items
    assert {grammar for grammar, _, _ in results} == {"loaded"}
    assert len({pid for _, _, pid in results} - {os.getpid()}) == 2


def test_workers_start_only_for_a_batch_that_is_worth_it():
    results = batch([0, "sleep 0.5", 2], jobs=None)
    spare_core = len(os.sched_getaffinity(0)) > 1 if hasattr(os, "sched_getaffinity") else True
    assert [grammar for grammar, _, _ in results] == [
        "own",
        "own",
        "loaded" if spare_core else "own",
    ]


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_job_that_raises_costs_only_its_item(jobs):
    first, refused, crashed, last = outcomes(batch([0, "refuse", "crash", 3], jobs))
    assert (first, refused, last) == (0, "refused", 3)
    assert crashed.startswith("internal error at jobs.py")


def test_a_dead_worker_costs_only_the_item_that_kills_it(tmp_path):
    items = [*range(100), "kill", *range(100), f"kill-once {tmp_path / 'died'}", *range(100)]
    results = outcomes(batch(items))
    assert "died (SIGKILL)" in results.pop(100)
    assert results == items[:100] + items[101:]


def test_input_is_read_only_a_bounded_way_ahead_and_closing_ends_the_workers():
    numbers = count()
    with closing(batch(numbers)) as results:
        pids = {pid for _, _, pid in islice(results, 10_000)}
        assert next(numbers) < 14_000
    for pid in pids:
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)


def test_a_result_comes_while_the_input_is_silent():
    answered = threading.Event()

    def items():
        yield "first"
        yield answered.wait(30)

    results = batch(items())
    assert next(results)[1] == "first"
    answered.set()
    assert outcomes(results) == [True]


def test_cancelling_breaks_off_a_long_item():
    cancelled = threading.Event()
    results = batch([0, "sleep 600"], cancelled=cancelled.is_set)
    next(results)
    cancelled.set()
    assert list(results) == []


def test_a_fault_in_the_input_comes_after_the_results_before_it():
    def items():
        yield from range(3)
        raise LtagError("bad line")

    results = batch(items())
    assert outcomes(islice(results, 3)) == [0, 1, 2]
    with pytest.raises(LtagError, match="bad line"):
        next(results)


def test_a_grammar_that_workers_cannot_load_ends_the_run():
    with pytest.raises(LtagError, match="has gone"):
        list(run_batch(act, range(3), "own", unloadable, 2))


def test_a_worker_that_starts_after_an_edit_does_not_answer(tmp_path):
    (path := tmp_path / "grammar.yaml").write_text("before")
    times = file_times([str(path)])
    assert reload_unchanged(path.read_text, times) == "before"
    os.utime(path, (0, 0))
    with pytest.raises(LtagError, match="changed during the run"):
        reload_unchanged(path.read_text, times)


@pytest.mark.parametrize(
    ("name", "sentence"), [("english-meta", "John sleeps"), ("french-ig", "Jean dort")]
)
def test_a_parcel_is_the_same_grammar(name, sentence):
    copy = pickle.loads(pickle.dumps(Parcel(grammar := load(name))))()
    found, wanted = (
        [(t.source, t.schema.name) for t in parse(g, sentence).trees] for g in (copy, grammar)
    )
    assert found == wanted != []
