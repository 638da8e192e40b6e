"""--scheduler, against a Dask cluster of this test's own on loopback."""

import socket

import pytest

from tests.workbench.batch.jobs import act, context, unloadable
from tests.workbench.batch.records import SELECT, timeless
from toolchain import LtagError
from toolchain.workbench.batch import pools as batch_pools
from toolchain.workbench.batch.runner import Failure, run_batch

distributed = pytest.importorskip("distributed")
LOOPBACK = "127.0.0.1"


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    import dask

    settings = {
        "distributed.scheduler.allowed-failures": 0,
        "distributed.scheduler.http.routes": [],
        "distributed.worker.http.routes": [],
    }
    # Dask opens an HTTP port even with no dashboard, by default on every interface.
    no_dashboard = {"dashboard": False, "dashboard_address": f"{LOOPBACK}:0"}
    with (
        dask.config.set(settings),
        distributed.LocalCluster(
            host=LOOPBACK,
            scheduler_port=0,
            n_workers=1,
            threads_per_worker=1,
            dashboard_address=None,
            scheduler_kwargs=no_dashboard,
            local_directory=tmp_path_factory.mktemp("dask"),
        ) as cluster,
    ):
        yield cluster.scheduler_address


def test_a_cluster_gives_the_same_records(ltag, corpus, address):
    status, out, _ = ltag(*SELECT, "-i", corpus, "--scheduler", address)
    assert (status, timeless(out)) == (1, timeless(ltag(*SELECT, "-i", corpus)[1]))


def test_a_dead_worker_costs_only_the_item_that_kills_it(address):
    results = list(run_batch(act, [0, "kill", *range(2, 30)], "own", context, scheduler=address))
    assert isinstance(results.pop(1), Failure)
    assert [result[:2] for result in results] == [("loaded", n) for n in [0, *range(2, 30)]]


def test_a_grammar_that_the_cluster_lacks(address):
    with pytest.raises(LtagError, match="on the cluster: the grammar has gone"):
        list(run_batch(act, [0], "own", unloadable, scheduler=address))


def test_no_scheduler_answers(ltag, corpus, monkeypatch):
    monkeypatch.setattr(batch_pools, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as silent:
        silent.bind((LOOPBACK, 0))
        nobody = f"tcp://{LOOPBACK}:{silent.getsockname()[1]}"
        status, _, err = ltag(*SELECT, "-i", corpus, "--scheduler", nobody)
    assert status == 2
    assert "no Dask scheduler answers" in err
