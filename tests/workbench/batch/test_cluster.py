"""--scheduler, against a Dask cluster of this test's own on loopback."""

import re
import socket

import pytest

from tests.workbench.batch.jobs import act, context, unloadable
from tests.workbench.batch.records import SELECT, timeless
from toolchain import LtagError
from toolchain.workbench.batch import cluster as batch_cluster
from toolchain.workbench.batch.runner import Failure, run_batch

distributed = pytest.importorskip("distributed")
LOOPBACK = "127.0.0.1"


@pytest.fixture(scope="module")
def address(cluster):
    return cluster.scheduler_address


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    import dask

    settings = {
        "distributed.scheduler.allowed-failures": 0,
        "distributed.deploy.lost-worker-timeout": "10m",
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
        yield cluster


def test_a_cluster_gives_the_same_records(ltag, corpus, address):
    status, out, _ = ltag(*SELECT, "-i", corpus, "--scheduler", address)
    assert (status, timeless(out)) == (1, timeless(ltag(*SELECT, "-i", corpus)[1]))


def test_the_grammar_goes_with_the_job(ltag, toy_file, address, monkeypatch):
    call = "why", "-g", toy_file, "dog sleeps the", "--format", "jsonl"
    here = ltag(*call)

    def another_file_at_that_path(*arguments):
        toy_file.write_text("ltag: 1\nfamilies: {f: (S V@)}\n")
        start(*arguments)

    start = batch_cluster.ClusterPool.__init__
    monkeypatch.setattr(batch_cluster.ClusterPool, "__init__", another_file_at_that_path)
    assert ltag(*call, "--scheduler", address)[:2] == here[:2]


def test_a_peer_without_this_release_is_named(ltag, corpus, address, monkeypatch):
    call = *SELECT, "-i", corpus, "--scheduler", address
    # Only the scheduler lives in this process.
    monkeypatch.setattr(batch_cluster, "__version__", "99")
    monkeypatch.setattr("toolchain.workbench.batch.worker.__version__", "99")
    assert re.search("a worker at .* has release .*; install 99 there", ltag(*call)[2])
    monkeypatch.setattr(batch_cluster, "_VERSION", "not_installed:__version__")
    assert f"the scheduler at {address} lacks this release" in ltag(*call)[2]


def test_the_wait_for_a_worker_is_told(cluster, address, monkeypatch):
    def tell(message):
        told.append(message)
        cluster.scale(1)

    told = []
    monkeypatch.setattr(batch_cluster, "_PATIENCE_SECONDS", 0)
    cluster.scale(0)
    cluster.sync(cluster._correct_state)
    [result] = run_batch(act, [0], "own", context, scheduler=address, tell=tell)
    assert (result[:2], len(told), "no worker" in told[0]) == (("loaded", 0), 1, True)


def test_a_dead_worker_costs_only_the_item_that_kills_it(address):
    results = list(run_batch(act, [0, "kill", *range(2, 30)], "own", context, scheduler=address))
    assert isinstance(results.pop(1), Failure)
    assert [result[:2] for result in results] == [("loaded", n) for n in [0, *range(2, 30)]]


def test_a_grammar_that_the_cluster_lacks(address):
    with pytest.raises(LtagError, match="on the cluster: the grammar has gone"):
        list(run_batch(act, [0], "own", unloadable, scheduler=address))


def test_no_scheduler_answers(ltag, corpus, monkeypatch):
    monkeypatch.setattr(batch_cluster, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as silent:
        silent.bind((LOOPBACK, 0))
        nobody = f"tcp://{LOOPBACK}:{silent.getsockname()[1]}"
        status, _, err = ltag(*SELECT, "-i", corpus, "--scheduler", nobody)
    assert status == 2
    assert "no Dask scheduler answers" in err
