import pytest

from toolchain.errors import FormatError, LimitError, Source
from toolchain.formats.lambek.notation import read_term
from toolchain.parsing.lambek.proofs.terms import normal_form, show


def reduced(text):
    return show(normal_form(read_term(text, Source("terms"))))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (r"(\x y. love y x)(john, mary)", "love(mary)(john)"),
        ("(λx y. f(x)(y))(y)", "λx.f(y)(x)"),
        ("(λx. ∀y. r(x, y))(x)", "∀y.r(x)(y)"),
        ("(λP. P(a) & ~P(b) -> c | d)(λx. x = e)", "((a = e) ∧ ¬(b = e)) → (c ∨ d)"),
        ("π2(<a, b>)(π1 c)", "b(π1(c))"),
        ("(exists x. p(x)) & q", "(∃x.p(x)) ∧ q"),
        ("appl(lambda(X,quant(forall,Y,bool(X,->,not(Y)))),'l''eau')", "∀x.(l'eau → ¬x)"),
        ("lambda(V,drs([],[appl(cat,V)]))", "λx.drs([])([cat(x)])"),
        ("iota(lambda(_,appl(f,_)))", "℩x.f(_)"),
        ("(λPλx[P(x)])(f)(a)", "f(a)"),
        ("∀x∃y(r(x, y)) ∧ q", "(∀x.∃y.r(x)(y)) ∧ q"),
        ("(lambda P. all x. P(x))(all)", "∀x.all(x)"),
        ("exists(καλός)", "exists(καλός)"),
    ],
)
def test_normal_forms(text, expected):
    assert reduced(text) == expected
    assert reduced(reduced(text)) == reduced(text)


def test_a_term_with_no_normal_form_is_a_limit(monkeypatch):
    monkeypatch.setattr("toolchain.parsing.lambek.proofs.terms.MAX_STEPS", 5_000)
    with pytest.raises(LimitError, match="no normal form"):
        reduced("(λx. x x)(λx. x x)")


def test_variables_that_are_run_together_are_refused():
    with pytest.raises(FormatError, match="xy is one variable"):
        reduced("λxy.see(x)(y)")
