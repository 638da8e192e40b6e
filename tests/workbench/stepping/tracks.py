from toolchain import select
from toolchain.budget import Budget
from toolchain.workbench.stepping.runs import Track, run_filter


def run_of(grammar, sentence, name):
    return run_filter(lambda chain, _: select(grammar, sentence, chain), name)


def tracks(grammar, sentence, name):
    run = run_of(grammar, sentence, name)
    return [Track(run, number, Budget()) for number in range(len(run.passes))]
