"""Damages a file in a few places."""

from hypothesis import strategies as st

_PIECES = [
    *(each.encode() for each in "\n\t\r\0 @#*?:-.,[]{}\"'\\&!|01é²"),
    *(b"\xff", b"null", b"true", b"-1", b"1e999", b"NaN", b"9" * 5000, b"[" * 2000, b"\\ud800"),
]


@st.composite
def damaged(draw, text):
    content = text.encode()
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.randoms(use_true_random=True)).randint(0, len(content))
        piece = draw(st.sampled_from([b"", content[start // 2 : start], *_PIECES]))
        content = content[:start] + piece + content[start + draw(st.integers(0, 12)) :]
    return content
