import pytest

np = pytest.importorskip("numpy")

from toolchain.ranking.model.spans.fitting import Answered, initial, loss_and_gradients  # noqa: E402


def test_the_gradients_are_those_of_the_loss():
    random = np.random.default_rng(0)
    parameters = {name: each.astype(float) for name, each in initial(36, 3, random).items()}
    answers = (random.integers(top, size=(size, 2)) for top, size in ((3, 4), (5, 4), (2, 6)))
    batch = Answered(np.arange(36).reshape(6, 2, 3), *answers)
    loss, gradients = loss_and_gradients(parameters, batch, lambda _: 0.9)
    gradients["signs"] = np.repeat(gradients["signs"].reshape(12, -1), 3, 0)
    for name, values in parameters.items():
        change = 1e-7 * random.standard_normal(values.shape)
        moved, _ = loss_and_gradients(parameters | {name: values + change}, batch, lambda _: 0.9)
        assert moved - loss == pytest.approx((gradients[name] * change).sum(), rel=1e-3), name
