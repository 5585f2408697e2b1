import multiprocessing
import os
import pickle
import resource
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy
import pytest

import restow
from restow.background import Watch

pytestmark = pytest.mark.filterwarnings("error")
FOREVER = 1e6


def test_a_result_has_its_figures_and_pickles():
    instance = restow.read("data/realscale/like-18A.json")
    result = restow.solve(instance)
    assert (result.relocations.total, result.lower_bound, result.optimal) == (0, 0, True)
    assert (result.stopped_by, result.hr1_relocations) == ("optimal", 14_296)
    assert pickle.loads(pickle.dumps(result)) == result
    assert restow.lower_bound(instance) == restow.Bound(0, "finished", 0)
    assert restow.lower_bound(instance, time_limit=FOREVER, threads=1).relocations == 0


def test_bad_and_ignored_options_are_reported(plan):
    with pytest.warns(restow.RestowWarning, match="runs does not apply to the method 'hr1'"):
        restow.solve(plan.instance, "hr1", runs=5)
    with pytest.raises(ValueError, match="'auto', 'hr1'"):
        restow.solve(plan.instance, "best")
    with pytest.raises(ValueError, match="seed"):
        restow.solve(plan.instance, seed=-1)
    with pytest.raises(TypeError, match="restow.read"):
        restow.solve("voyage.json")


def test_an_initial_plan_is_never_made_worse(plan):
    good = restow.solve(plan.instance, iterations=300).plan
    assert restow.solve(plan.instance, time_limit=0, initial=good).relocations == good.relocations


@pytest.mark.parametrize("options", [{}, {"method": "hr2", "runs": 10**9}])
def test_ctrl_c_returns_the_best_plan(hard, options):
    seen = []

    def on_progress(progress):
        assert threading.current_thread() is threading.main_thread()
        seen.append(progress.relocations)
        if len(seen) == 3:
            threading.Timer(0.01, os.kill, (os.getpid(), signal.SIGINT)).start()

    result = restow.solve(hard, time_limit=FOREVER, on_progress=on_progress, **options)
    assert result.stopped_by == "interrupt"
    assert result.plan.check() is None
    assert result.relocations.total <= min(seen)


def test_ctrl_c_is_reported_though_the_search_has_finished():
    def on_progress(progress):
        for thread in threading.enumerate():
            if thread.name == "restow":
                thread.join()
        raise KeyboardInterrupt

    result = restow.solve(restow.read("docs/examples/coaster.json"), on_progress=on_progress)
    assert (result.stopped_by, result.optimal) == ("interrupt", True)


def test_a_slow_callback_gets_no_backlog():
    seen = []
    watch = Watch(None, lambda progress: seen.append(progress.relocations))
    for relocations in range(50, 0, -1):
        watch.report(0.0, relocations, None, "", 0, 0, 0)
    time.sleep(0.3)
    watch.run(lambda: None, lambda: None)
    assert seen == [1]


def test_milp_reports_and_stops_and_fails_as_the_other_methods_do(hard):
    seen = []

    def on_progress(progress):
        seen.append(progress.relocations)
        os.kill(os.getpid(), signal.SIGINT)

    instance = restow.generate(ports=6, yard_stacks=3, yard_tiers=6, stacks=4, seed=2)
    result = restow.solve(instance, "milp", time_limit=FOREVER, on_progress=on_progress)
    assert (result.stopped_by, result.plan.check()) == ("interrupt", None)
    assert result.relocations.total <= seen[0]
    with pytest.raises(restow.InputError, match="past the limit"):
        restow.solve(hard, "milp")


def test_milp_does_not_fork_the_callers_process():
    # A fork would make each of its pages fault on the next write.
    pages = numpy.ones(4096 * 20_000, numpy.uint8)
    restow.solve(restow.read("docs/examples/coaster.json"), "milp")
    before = resource.getrusage(resource.RUSAGE_THREAD).ru_minflt
    pages[::4096] = 2
    assert resource.getrusage(resource.RUSAGE_THREAD).ru_minflt - before < 20


def test_another_thread_runs_during_a_solve_and_can_stop_it(hard):
    for job in (restow.solve, restow.lower_bound):
        stop = threading.Event()
        threading.Timer(0.2, stop.set).start()
        assert job(hard, time_limit=FOREVER, stop=stop).stopped_by == "interrupt"


def test_a_callback_can_stop_the_search_or_fail(hard):
    def solve_raising(error):
        def on_progress(progress):
            raise error

        return restow.solve(hard, time_limit=FOREVER, on_progress=on_progress)

    assert solve_raising(StopIteration).stopped_by == "interrupt"
    with pytest.raises(KeyError):
        solve_raising(KeyError)
    assert "restow" not in [thread.name for thread in threading.enumerate()]


@pytest.mark.parametrize("start", ["thread", "fork", "spawn"])
@pytest.mark.parametrize("options", [{"iterations": 100}, {"method": "milp"}])
def test_threads_and_processes_give_the_same_results_beside_blas(start, options):
    numpy.linalg.inv(numpy.eye(300) @ numpy.eye(300))
    voyages = [restow.read("docs/examples/coaster.json")] * 3
    job = partial(restow.solve, **options)
    expected = [job(voyage) for voyage in voyages]
    assert expected[0].optimal and expected[0].hr1_relocations > expected[0].relocations.total
    pool = ThreadPoolExecutor if start == "thread" else multiprocessing.get_context(start).Pool
    with pool(2) as workers:
        assert [it.plan for it in workers.map(job, voyages)] == [it.plan for it in expected]
