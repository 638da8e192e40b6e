"""Random sequents, and a plain cut-free prover to judge them: every rule, at every place."""

from dataclasses import replace
from functools import cache
from itertools import count, pairwise

from toolchain import Grammar
from toolchain.formats.files.text import TextFile
from toolchain.formats.lambek.table import read
from toolchain.grammar.settings import Settings
from toolchain.parsing.lambek.formulas import Compound
from toolchain.parsing.lambek.unfolding import unfold


def linkings(antecedent, goal, empty):
    """The distinct sets of axiom links. An atom is numbered by its place in a proof net."""
    numbers = count()

    def numbered(formula, is_input):
        if isinstance(formula, str):
            return formula, next(numbers)
        left, sign, right = formula
        sides = [(left, is_input != (sign == "\\")), (right, is_input != (sign == "/"))]
        if is_input:
            return numbered(*sides[0]), sign, numbered(*sides[1])
        return (numbered(*sides[1]), sign, numbered(*sides[0]))[::-1]

    def both(first, second):
        found = prove(*first)
        return {a | b for a in found for b in prove(*second)} if found else set()

    @cache
    def prove(given, goal):
        if not given and not empty:
            return set()
        found, cuts = set(), range(len(given) + 1)
        match goal:
            case name, number if len(given) == 1 and given[0][0] == name:
                found.add(frozenset([tuple(sorted((given[0][1], number)))]))
            case a, "/", b:
                found |= prove((*given, b), a)
            case b, "\\", a:
                found |= prove((b, *given), a)
            case a, "*", b:
                for k in cuts:
                    found |= both((given[:k], a), (given[k:], b))
        for i, formula in enumerate(given):
            before, after = given[:i], given[i + 1 :]
            match formula:
                case a, "/", b:
                    for k in range(len(after) + 1):
                        found |= both((after[:k], b), ((*before, a, *after[k:]), goal))
                case b, "\\", a:
                    for k in range(i + 1):
                        found |= both((before[k:], b), ((*before[:k], a, *after), goal))
                case a, "*", b:
                    found |= prove((*before, a, b, *after), goal)
        return found

    return prove(tuple(numbered(each, True) for each in antecedent), numbered(goal, False))


def random_formula(rng, size, atoms="ab"):
    if size <= 1:
        return rng.choice(atoms)
    left = rng.randint(1, size - 1)
    sides = random_formula(rng, left, atoms), random_formula(rng, size - left, atoms)
    return Compound(sides[0], rng.choice("//\\\\*"), sides[1])


def derived(rng, axioms, atoms):
    """A sequent that the rules give, with empty antecedents allowed."""
    if axioms == 1:
        given, goal = [atom := rng.choice(atoms)], atom
    else:
        some = rng.randint(1, axioms - 1)
        (inner, argument), (given, goal) = (derived(rng, n, atoms) for n in (some, axioms - some))
        if not given or rng.random() < 0.12:
            given, goal = inner + given, Compound(argument, "*", goal)
        else:
            i = rng.randrange(len(given))
            given[i : i + 1] = rng.choice(
                [
                    [Compound(given[i], "/", argument), *inner],
                    [*inner, Compound(argument, "\\", given[i])],
                ]
            )
    while given and rng.random() < (0.45 if len(given) > 1 else 0.06):
        rule = rng.choice("//\\\\*")
        if rule == "/":
            goal = Compound(goal, rule, given.pop())
        elif rule == "\\":
            goal = Compound(given.pop(0), rule, goal)
        elif len(given) > 1:
            i = rng.randrange(len(given) - 1)
            given[i : i + 2] = [Compound(given[i], rule, given[i + 1])]
    return given, goal


def mutated(rng, formula):
    """The same atoms with the same polarities, grouped or ordered otherwise."""
    match formula:
        case (a, "/", b) if rng.random() < 0.15:
            return Compound(b, "\\", a)
        case (b, "\\", a) if rng.random() < 0.15:
            return Compound(a, "/", b)
        case (a, "*", (b, "/", c)) if rng.random() < 0.7:
            return Compound(Compound(a, "*", b), "/", c)
        case (a, "/", (b, "/", c)) if rng.random() < 0.3:
            return Compound(Compound(a, "*", c), "/", b)
        case (a, "/", (b, "\\", c)) if rng.random() < 0.3:
            return Compound(Compound(a, "/", c), "*", b)
        case ((b, "\\", a), "*", c) if rng.random() < 0.7:
            return Compound(b, "\\", Compound(a, "*", c))
        case (a, sign, b):
            return Compound(mutated(rng, a), sign, mutated(rng, b))
    return formula


def random_sequent(rng, most_axioms=6):
    """Its atoms balance, so that counting alone settles nothing."""
    given = []
    while not given:
        given, goal = derived(rng, rng.randint(2, most_axioms), rng.choice(["a", "a", "ab"]))
    if rng.random() < 0.5:
        given, goal = [mutated(rng, each) for each in given], mutated(rng, goal)
    if rng.random() < 0.2:
        rng.shuffle(given)
    return given, goal


@cache
def all_formulas(size):
    sides = (
        (a, b) for n in range(1, size) for a in all_formulas(n) for b in all_formulas(size - n)
    )
    return [Compound(a, sign, b) for a, b in sides for sign in "/\\*"] or ["a"]


@cache
def formulas_by_degrees():
    found = {}
    for formula in (each for size in range(1, 6) for each in all_formulas(size)):
        found.setdefault(tuple(atom.degree for atom in unfold(formula).atoms), []).append(formula)
    return found


def planar_sequent(rng):
    """Atoms that can be linked with no crossing, grouped at random: often no proof net."""
    while True:
        degrees = [0]
        for _ in range(rng.randint(2, 5)):
            degree, at = rng.choice([-2, -1, -1, 0, 0, 1]), rng.randint(0, len(degrees))
            degrees[at:at] = [degree, degree + 1]
        cuts = [0, *sorted(rng.sample(range(1, len(degrees)), rng.randint(1, 3))), len(degrees)]
        pools = [formulas_by_degrees().get(tuple(degrees[a:b])) for a, b in pairwise(cuts)]
        if all(pools):
            return [rng.choice(pool) for pool in pools], "a"


def table_grammar(lexicon, goal="s", empty=False):
    """`lexicon` is a table's text, or the formulas of w0, w1 and so on."""
    if not isinstance(lexicon, str):
        lexicon = "".join(f"w{n}\t{each}\n" for n, word in enumerate(lexicon) for each in word)
    module = read(TextFile("lexicon.tsv", lexicon.encode()))
    return Grammar([replace(module, settings=Settings(empty_antecedents=empty))], str(goal))
