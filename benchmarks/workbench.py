"""How long a key takes to show in the workbench, in a real terminal.

    python -m benchmarks.workbench [--keys N] [--stepper]

It runs `ltag tui` in a private tmux of 160x48, sends one key at a time, and reads the pane until
the screen shows that key's effect. The floor is the same measurement of `cat`.
"""

from __future__ import annotations

import argparse
import math
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import cycle, islice
from pathlib import Path
from statistics import median
from typing import NamedTuple

from benchmarks.measure import LTAG, data, print_table, sentences
from toolchain import load, select

FRENCH = "Jean qui dort aime Marie"
BUSY = "Esc cancels"
_PAUSE = 0.06  # between keys: a fast typist, or a key held down


class Timings(NamedTuple):
    """Milliseconds for each key: until it shows, and of the main thread's CPU."""

    latencies: list[float]
    cpu: list[float]

    def columns(self) -> list[object]:
        if not self.latencies:
            return [0, *"------"]
        figures = ((median(ms), ms[len(ms) * 95 // 100], ms[-1]) for ms in map(sorted, self))
        return [len(self.latencies), *(f"{each:.0f}" for three in figures for each in three)]


class Terminal:
    """A tmux client in control mode, where reading the pane costs no process."""

    def __init__(self, client: subprocess.Popen[str]) -> None:
        self._client = client
        self._answer()

    def ask(self, command: str) -> str:
        self._client.stdin.write(f"{command}\n")
        self._client.stdin.flush()
        return self._answer()

    def screen(self) -> str:
        return self.ask("capture-pane -p")

    def press(self, *keys: str) -> None:
        for key in keys:
            self.ask(f"send-keys {shlex.quote(key)}")
            time.sleep(0.3)

    def wait(self, shows: Callable[[str], object], seconds: float = 120) -> None:
        deadline = time.monotonic() + seconds
        while not shows(screen := self.screen()):
            if time.monotonic() > deadline:
                sys.exit(f"the screen did not change:\n{screen}")
            time.sleep(0.002)

    def rest(self) -> None:
        """Wait until no progress has shown for a second."""
        while True:
            self.wait(lambda screen: BUSY not in screen)
            time.sleep(1)
            if BUSY not in self.screen():
                return

    def latencies(self, keys: Iterable[str], part: str, busy: bool = False) -> Timings:
        """Milliseconds until what the pattern `part` matches has changed, for each key."""
        found = Timings([], [])
        for key in keys:
            before = re.findall(part, screen := self.screen())
            if busy and BUSY not in screen:
                break
            spent, started = self._ui_milliseconds(), time.perf_counter()
            self.ask(f"send-keys {key}")
            self.wait(lambda screen, before=before: re.findall(part, screen) != before, 20)
            found.latencies.append(1000 * (time.perf_counter() - started))
            time.sleep(_PAUSE)
            found.cpu.append(self._ui_milliseconds() - spent)
        return found

    def _ui_milliseconds(self) -> float:
        """The CPU time of the program's main thread, which other load does not change."""
        pid = self.ask("display-message -p '#{pane_pid}'").strip()
        record = Path(f"/proc/{pid}/task/{pid}/schedstat")
        return int(record.read_text().split()[0]) / 1e6 if record.exists() else math.nan

    def _answer(self) -> str:
        lines = iter(self._client.stdout.readline, "")
        next(line for line in lines if line.startswith("%begin"))
        answer = []
        while not (line := next(lines)).startswith(("%end", "%error")):
            answer.append(line)
        return "".join(answer)


@contextmanager
def terminal(folder: str, *command: object) -> Iterator[Terminal]:
    tmux = ["tmux", "-u", "-f", os.devnull, "-S", str(Path(tempfile.mkdtemp(dir=folder), "tmux"))]
    session = ["new-session", "-x", "160", "-y", "48", *map(str, command)]
    own = {"XDG_CACHE_HOME": folder, "XDG_STATE_HOME": folder, "COLORTERM": "truecolor"}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen([*tmux, "-C", *session], env=os.environ | own, **pipes) as client:
        try:
            screen = Terminal(client)
            screen.ask("refresh-client -f no-output")
            yield screen
        finally:
            try:
                client.communicate("kill-server\n", timeout=10)
            finally:
                client.kill()


def times(keys: int, *names: str) -> list[str]:
    return list(islice(cycle(names), keys))


def measure(folder: str, grammar: Path, sentence: str, keys: int) -> Iterator[tuple[str, Timings]]:
    typing, box = times(keys, "z", "BSpace"), r"(?m)\A(?:.*\n){2}(.*)"
    with terminal(folder, *LTAG, "tui", "-g", grammar) as screen:
        screen.wait(lambda text: BUSY in text)
        yield "typing, while it compiles the grammar", screen.latencies(typing, box, busy=True)
        screen.rest()
        screen.press("C-u", sentence, "Enter")
        screen.wait(lambda text: re.search("[✓✗] ", text.split("\n")[4]))
        screen.rest()
        screen.ask("send-keys 3")
        screen.wait(lambda text: "Comparing" in text)
        screen.press("s", "End")
        yield "typing, while it runs every filter", screen.latencies(typing, box, busy=True)
        screen.press("Escape")
        screen.rest()
        screen.press("C-l", "End", "C-u", sentence, "Enter", "1", "Down", "Down", "Right")
        screen.rest()
        moves = times(keys, "Down", "Up")
        yield "moving among the words' trees", screen.latencies(moves, "▌.{40}")


def measure_stepper(
    folder: str, grammar: Path, sentence: str, keys: int
) -> Iterator[tuple[str, Timings]]:
    with terminal(folder, *LTAG, "tui", "-g", grammar, sentence) as screen:
        screen.wait(lambda text: "Parsed" in text or "No parse" in text)
        screen.press("2")
        screen.rest()
        screen.press("End")
        print(
            grammar.name,
            *re.findall(r"[\d,]+ (?:states left|transitions tried).*", screen.screen()),
        )
        screen.press("Home", "w", "w")
        step = r"step [\d,]+"
        yield (
            "stepping by transition",
            screen.latencies(times(keys, *["Right"] * 30, *["Left"] * 29), step),
        )
        screen.press("Home")
        by_word = ["w"] * (len(sentence.split()) + 1)
        there_and_back = times(keys, *by_word, *["b"] * len(by_word))
        yield "stepping by word", screen.latencies(there_and_back, step)
        for key, what in ("r", "refusal"), ("m", "merge"):
            screen.press("Home", key)
            near = times(keys, *key * 3, *key.upper() * 3)
            yield f"to the next {what}, and back", screen.latencies(near, step)
        screen.press("End")
        graph = r"(?s)╭─ .*╰"
        yield "zooming in and out", screen.latencies("zz" * (keys // 2), graph)
        screen.press("z")
        yield "scrolling the detail", screen.latencies(times(keys, "h", "l"), graph)
        screen.press("Home")
        yield "stepping the detail by word", screen.latencies(there_and_back, step)
        screen.press("z", "c", "End", "Enter")  # `auto` is the last in the list
        screen.rest()
        yield "stepping two filters by word", screen.latencies(there_and_back, step)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--keys", type=int, default=100, help="for each row (default: 100)")
    parser.add_argument("--stepper", action="store_true", help="only the Automaton tab's keys")
    arguments = parser.parse_args()
    keys, parts = arguments.keys, [measure] * (not arguments.stepper) + [measure_stepper]
    if not shutil.which("tmux"):
        sys.exit("skipped: this benchmark needs tmux")
    xtag = load(data("xtag-english"))
    # One that gives the stepper a large automaton, rather than a filter that only removes trees.
    english = next(
        each
        for each in sentences("suites/ewt.txt")
        if len(each.split()) == 20 and select(xtag, each, "lookahead", 50_000).status == "ok"
    )
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        with terminal(folder, "cat") as screen:
            rows.append(("cat", "typing", screen.latencies("z" * keys, r"z+")))
        for name, sentence in ("xtag-english", english), ("xmg-french", FRENCH):
            print(f"{name}: {sentence}")
            for part in parts:
                rows += [(name, *row) for row in part(folder, data(name), sentence, keys)]
    print(f"load average {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores\n")
    print_table(
        ("Grammar", "Keys", "Count", "Median", "95%", "Slowest", "CPU median", "95%", "Most"),
        ((name, what, *timings.columns()) for name, what, timings in rows),
    )


if __name__ == "__main__":
    main()
